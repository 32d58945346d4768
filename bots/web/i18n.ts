import { readdirSync, readFileSync } from 'node:fs'
import { FluentBundle, FluentResource } from '@fluent/bundle'
import { BYTES_PER_MB, WEB_LIMITS } from './limits.ts'
import type { Setup } from './wire.ts'

const LOCALES = new URL('./locales/', import.meta.url)
const VARIABLES = { uploadMb: WEB_LIMITS.uploadBytes / BYTES_PER_MB, textMb: WEB_LIMITS.actBytes / BYTES_PER_MB }

const translations = new Map(readdirSync(LOCALES).map((locale) => [locale, readWords(locale)]))

/** The page's own words in the nearest language there is, with English for any that it lacks. */
export function translationsFor(wanted: string): Pick<Setup, 'locale' | 'words'> {
  const locale = [wanted, wanted.replace(/-.*/, '')].find((tag) => translations.has(tag)) ?? 'en'
  return { locale, words: { ...translations.get('en'), ...translations.get(locale) } }
}

function readWords(locale: string): Record<string, string> {
  const resource = new FluentResource(readFileSync(new URL(`${locale}/page.ftl`, LOCALES), 'utf8'))
  const bundle = new FluentBundle(locale, { useIsolating: false })
  bundle.addResource(resource)
  return Object.fromEntries(resource.body.map(({ id, value }) => [id, bundle.formatPattern(value ?? '', VARIABLES)]))
}
