import { posix } from 'node:path'

/** Each may import only those after it. */
const FLOORS = ['app', 'jobs', 'bots', 'core', 'db']
const SUBJECTS = [
  ...['flows', 'moderation', 'community', 'catalog', 'leagues', 'quizzes', 'groups', 'alarms', 'habits'],
  ...['importing', 'assistant', 'study', 'scheduling', 'decks', 'learners'],
]
/** Any other folder in `bots` is an adapter, and stands above these. */
const SHARED_BY_BOTS = ['dialog', 'pictures']

/** Packages that belong to one place. */
const HOMES: Record<string, string> = {
  bullmq: 'jobs/',
  ioredis: 'jobs/',
  'node-cron': 'jobs/',
  grammy: 'bots/telegram/',
  'discord.js': 'bots/discord/',
  '@slack': 'bots/slack/',
  '@fluent': 'bots/',
}

export const CHECKED_FOLDERS: readonly string[] = FLOORS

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
    const home = HOMES[target.split('/')[0] ?? '']
    return home && !from.startsWith(home) ? `only ${home} may use it` : undefined
  }
  if (!target.endsWith('.ts')) return undefined
  const [floor, room] = place(from)
  const [targetFloor, targetRoom] = place(target)
  if (!FLOORS.includes(targetFloor)) return `${targetFloor} is not part of the product`
  if (FLOORS.indexOf(targetFloor) < FLOORS.indexOf(floor)) return `${floor} is below ${targetFloor}`

  const isAdapter = floor === 'bots' && !SHARED_BY_BOTS.includes(room)
  if (isAdapter && targetFloor === 'core' && !typeOnly) return 'an adapter takes only types from core'
  if (floor === 'jobs' && targetFloor === 'bots' && !SHARED_BY_BOTS.includes(targetRoom)) return 'jobs know no platform'
  if (floor !== targetFloor || room === targetRoom) return undefined
  if (floor === 'bots')
    return isAfter(SHARED_BY_BOTS, room, targetRoom) ? undefined : `${room} may not use ${targetRoom}`
  return floor === 'core' ? subjectObjection(room, targetRoom) : undefined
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
function place(path: string): [floor: string, room: string] {
  const [floor = '', room = ''] = path.split('/').slice(0, -1)
  return [floor, room]
}
