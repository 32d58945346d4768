import { posix } from 'node:path'

/** Each may import only those after it. */
const LAYERS = ['app', 'jobs', 'bots', 'core', 'db', 'lib']
const SUBJECTS = [
  ...['flows', 'moderation', 'community', 'catalog', 'leagues', 'teaching', 'quizzes', 'groups', 'alarms'],
  ...['habits', 'importing', 'readers', 'assistant', 'study', 'scheduling', 'decks', 'learners'],
]
/** Any other folder in `bots` is an adapter, and stands above these. */
const SHARED_BY_BOTS = ['dialog', 'pictures']

/** Packages that belong to one place. */
const PACKAGE_FOLDERS: Record<string, string> = {
  bullmq: 'jobs/',
  ioredis: 'jobs/',
  'node-cron': 'jobs/',
  grammy: 'bots/telegram/',
  'discord.js': 'bots/discord/',
  '@slack': 'bots/slack/',
  '@fluent': 'bots/',
}

export const CHECKED_FOLDERS: readonly string[] = LAYERS

interface Import {
  /** A path from the project's root, or a package's name. */
  readonly target: string
  readonly isPackage: boolean
  readonly typeOnly: boolean
}

/** Relies on the formatter: a statement starts its line, and quotes are single. */
const IMPORT = /(?:^(?:import|export) (type )?[\w\s{},*$]*?from |^import |\bimport\(\s*)'([^']+)'/gm

export function importsOf(file: string, source: string): Import[] {
  return [...source.matchAll(IMPORT)].map(([, type, name = '']) => {
    const isPackage = !name.startsWith('.')
    return { target: isPackage ? name : posix.join(posix.dirname(file), name), isPackage, typeOnly: type !== undefined }
  })
}

/** Why the file at `from` may not make this import, if it may not. */
export function objection(from: string, { target, isPackage, typeOnly }: Import): string | undefined {
  if (isPackage) {
    const allowed = PACKAGE_FOLDERS[target.split('/')[0] ?? '']
    return allowed && !from.startsWith(allowed) ? `only ${allowed} may use it` : undefined
  }
  if (!target.endsWith('.ts')) return undefined
  const [layer, folder] = place(from)
  const [targetLayer, targetFolder] = place(target)
  if (!LAYERS.includes(targetLayer)) return `${targetLayer} is not part of the product`
  if (LAYERS.indexOf(targetLayer) < LAYERS.indexOf(layer)) return `${layer} is below ${targetLayer}`

  const isAdapter = layer === 'bots' && !SHARED_BY_BOTS.includes(folder)
  if (isAdapter && targetLayer === 'core' && !typeOnly) return 'an adapter takes only types from core'
  if (layer === 'jobs' && targetLayer === 'bots' && !SHARED_BY_BOTS.includes(targetFolder))
    return 'jobs know no platform'
  if (layer !== targetLayer || folder === targetFolder) return undefined
  if (layer === 'bots')
    return isAfter(SHARED_BY_BOTS, folder, targetFolder) ? undefined : `${folder} may not use ${targetFolder}`
  return layer === 'core' ? subjectObjection(folder, targetFolder) : undefined
}

function subjectObjection(subject: string, target: string): string | undefined {
  const unknown = [subject, target].find((name) => name !== '' && !SUBJECTS.includes(name))
  if (unknown) return `${unknown} is not in the list of subjects in scripts/import-rules.ts`
  // Files directly in core are below every subject.
  return isAfter([...SUBJECTS, ''], subject, target) ? undefined : `${subject || 'core'} is below ${target}`
}

function isAfter(order: string[], first: string, second: string): boolean {
  return order.indexOf(second) > order.indexOf(first)
}

/** The top folder, and the one inside it, which is empty for a file directly in the first. */
function place(path: string): [layer: string, folder: string] {
  const [layer = '', folder = ''] = path.split('/').slice(0, -1)
  return [layer, folder]
}
