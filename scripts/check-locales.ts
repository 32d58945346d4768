import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { FluentBundle, FluentResource } from '@fluent/bundle'

type Pattern = Parameters<FluentBundle['formatPattern']>[0]
type Expression = Exclude<Exclude<Pattern, string>[number], string>
type Selection = Extract<Expression, { type: 'select' }>

/** The text of each `.ftl` file of one language, by the file's name. */
export type Files = Readonly<Record<string, string>>

export const FOLDERS = ['bots/dialog/locales', 'bots/web/locales']
const SOURCE = 'en'
const ROOT = new URL('../', import.meta.url)

/** The tightest limit that any platform sets on each kind of fixed words. The first row that matches applies. */
const LENGTHS = [
  { keys: /^command-|^file-option$/, max: 100 },
  { keys: /(^|-)form-(.+-)?title$|^form-(submit|cancel)$/, max: 24 },
  { keys: /(^|-)field-.*hint$/, max: 100 },
  { keys: /(^|-)field-/, max: 45 },
  { keys: /(^|-)button-/, max: 64 },
  // A refused press is answered with a toast.
  { keys: /^refused-/, max: 200 },
]

/** Between them they reach every plural form of the languages here. */
const COUNTS = [0, 1, 2, 5, 11, 21, 22, 101]
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']

export function readFiles(folder: string, locale: string): Files {
  const root = new URL(`${folder}/${locale}/`, ROOT)
  const names = existsSync(root) ? readdirSync(root) : []
  return Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, root), 'utf8')]))
}

export function keysIn(text: string): string[] {
  return text.match(/^[a-zA-Z][\w-]*(?= *=)/gm) ?? []
}

/** What is wrong with a translation, a line for each fault. English is checked against itself. */
export function faultsIn(locale: string, files: Files, english: Files): string[] {
  const [bundle, source] = [bundleOf(locale, files), bundleOf(SOURCE, english)]
  const seen = new Set<string>()
  const faultsOf = (key: string, name: string): string[] => {
    const [pattern, original] = [bundle.getMessage(key)?.value, source.getMessage(key)?.value]
    if (seen.has(key)) return ['is defined twice']
    seen.add(key)
    if (!pattern) return ['does not parse']
    if (!original || !keysIn(english[name] ?? '').includes(key)) return ['is not in the English file']
    return [
      ...differences(pattern, original),
      ...selectionsIn(pattern).flatMap((selection) => pluralFaults(locale, selection)),
      ...formatFaults(bundle, key, pattern),
    ]
  }
  return Object.keys({ ...english, ...files }).flatMap((name) => {
    const text = files[name]
    if (text === undefined) return [`${name}: the file is missing`]
    const keys = keysIn(text)
    const faults = [
      ...keysIn(english[name] ?? '').flatMap((key) => (keys.includes(key) ? [] : [`${key} is missing`])),
      ...keys.flatMap((key) => faultsOf(key, name).map((fault) => `${key} ${fault}`)),
      // The parser silently drops an unindented line.
      ...(text.match(/^(?![a-zA-Z-][\w-]* *=)[^\s#}].*/gm) ?? []).map((line) => `“${line}” belongs to no message`),
    ]
    return [...new Set(faults)].map((fault) => `${name}: ${fault}`)
  })
}

export function checkLocale(locale: string): string[] {
  return FOLDERS.flatMap((folder) =>
    faultsIn(locale, readFiles(folder, locale), readFiles(folder, SOURCE)).map((line) => `${folder}/${locale}/${line}`),
  )
}

function bundleOf(locale: string, files: Files): FluentBundle {
  const bundle = new FluentBundle(locale, { useIsolating: false })
  for (const text of Object.values(files)) bundle.addResource(new FluentResource(text))
  return bundle
}

function expressionsIn(pattern: Pattern): Expression[] {
  if (typeof pattern === 'string') return []
  return pattern.flatMap((part) => {
    if (typeof part === 'string') return []
    if (part.type === 'func') return expressionsIn(part.args.filter((each) => each.type !== 'narg'))
    if (part.type !== 'select') return [part]
    return [part, ...expressionsIn([part.selector]), ...part.variants.flatMap(({ value }) => expressionsIn(value))]
  })
}

function variablesIn(pattern: Pattern): string[] {
  return expressionsIn(pattern).flatMap((each) => (each.type === 'var' ? [`$${each.name}`] : []))
}

function selectionsIn(pattern: Pattern): Selection[] {
  return expressionsIn(pattern).filter((each) => each.type === 'select')
}

/** Variants such as `[0]` or `[group]`, which say something else rather than the same thing in another form. */
function casesIn(pattern: Pattern): string[] {
  const keys = selectionsIn(pattern).flatMap(({ variants }) => variants.map(({ key }) => String(key.value)))
  return keys.filter((key) => !PLURAL_FORMS.includes(key)).map((key) => `[${key}]`)
}

function differences(pattern: Pattern, original: Pattern): string[] {
  const [own, wanted] = [variablesIn(pattern), variablesIn(original)]
  const has = [...own, ...casesIn(pattern)]
  return [
    ...[...wanted, ...casesIn(original)].filter((each) => !has.includes(each)).map((each) => `lacks ${each}`),
    ...own.filter((each) => !wanted.includes(each)).map((each) => `has ${each}, which English does not`),
  ]
}

function pluralFaults(locale: string, { selector, variants, star }: Selection): string[] {
  const forms = variants.map(({ key }) => String(key.value)).filter((key) => PLURAL_FORMS.includes(key))
  if (forms.every((form) => form === 'other')) return []
  const rules = new Intl.PluralRules(locale)
  const known: string[] = rules.resolvedOptions().pluralCategories
  const unnamed = [...new Set(COUNTS.map((count) => rules.select(count)))].filter((form) => !forms.includes(form))
  const [variable = ''] = variablesIn([selector])
  const showsCount = (variant?: Selection['variants'][number]) => variablesIn(variant?.value ?? '').includes(variable)
  const one = variants.find(({ key }) => key.value === 'one')
  const hidesCount = one && rules.select(21) === 'one' && showsCount(variants[star]) && !showsCount(one)
  return [
    ...forms.filter((form) => !known.includes(form)).map((form) => `has [${form}], which the language does not`),
    ...(unnamed.length > (forms.includes('other') ? 1 : 0) ? [`lacks a plural form: ${unnamed.join(', ')}`] : []),
    ...(hidesCount ? [`leaves ${variable} out of [one], which is also for 21`] : []),
  ]
}

function formatFaults(bundle: FluentBundle, key: string, pattern: Pattern): string[] {
  const max = LENGTHS.find(({ keys }) => keys.test(key))?.max ?? Number.POSITIVE_INFINITY
  const names = variablesIn(pattern).map((name) => name.slice(1))
  return (names.length > 0 ? COUNTS : [0]).flatMap((count) => {
    const errors: Error[] = []
    const text = bundle.formatPattern(pattern, Object.fromEntries(names.map((name) => [name, count])), errors)
    return [
      ...errors.map(({ message }) => `does not format: ${message}`),
      ...(text.length > max ? [`is over ${max} characters`] : []),
    ]
  })
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const asked = process.argv.slice(2)
  const locales = asked.length > 0 ? asked : new Set(FOLDERS.flatMap((folder) => readdirSync(new URL(folder, ROOT))))
  const faults = [...locales].flatMap(checkLocale)
  console.log(faults.join('\n') || 'Every language is complete.')
  process.exitCode = faults.length > 0 ? 1 : 0
}
