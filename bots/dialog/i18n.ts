import { readdirSync, readFileSync } from 'node:fs'
import { FluentBundle, FluentResource, type FluentVariable } from '@fluent/bundle'
import type { Refusal } from '../../core/refusal.ts'

/** Formats a message from `locales/`. The result is plain text. */
export interface Translate {
  (key: string, variables?: Readonly<Record<string, FluentVariable>>): string
  readonly locale: string
}

const FOLDER = new URL('./locales/', import.meta.url)
const FALLBACK = 'en'

export const LOCALES: readonly string[] = [FALLBACK, ...readdirSync(FOLDER).filter((name) => name !== FALLBACK)]

const bundles = new Map<string, FluentBundle>()

function bundleOf(locale: string): FluentBundle {
  const loaded = bundles.get(locale)
  if (loaded) return loaded
  // Isolation marks would end up in what people copy, and in button labels.
  const bundle = new FluentBundle(locale, { useIsolating: false })
  const folder = new URL(`${locale}/`, FOLDER)
  for (const file of readdirSync(folder)) {
    const [clash] = bundle.addResource(new FluentResource(readFileSync(new URL(file, folder), 'utf8')))
    if (clash) throw clash
  }
  bundles.set(locale, bundle)
  return bundle
}

/** `de` for `de-AT`, and nothing for a language that the interface does not have. */
export function offeredLocale(wanted?: string | null): string | undefined {
  const language = wanted?.toLowerCase().split(/[-_]/)[0]
  return LOCALES.find((known) => known === language)
}

export function translator(wanted?: string | null): Translate {
  const locale = offeredLocale(wanted) ?? FALLBACK
  const translate = (key: string, variables?: Record<string, FluentVariable>): string => {
    const bundle = bundleOf(bundleOf(locale).hasMessage(key) ? locale : FALLBACK)
    const pattern = bundle.getMessage(key)?.value
    if (!pattern) throw new Error(`No wording for ${key}`)
    return bundle.formatPattern(pattern, variables)
  }
  return Object.assign(translate, { locale })
}

export function refusalText(t: Translate, { refused, facts }: Refusal): string {
  return t(`refused-${refused}`, facts)
}
