import { detectAll, supportedLanguages, toISO2 } from 'tinyld'

/** A wrong language does more harm than none: it changes how answers are checked and spoken. */
const LEAST_ACCURACY = 0.5

/** Volapük and Klingon. One run of letters would make a French list Klingon for certain. */
const INVENTED = ['vo', 'tlh']
const LANGUAGES = supportedLanguages.map(toISO2).filter((code) => !INVENTED.includes(code))

/** The breathings and accents that Modern Greek does without. */
const POLYTONIC = /[\u1f00-\u1fff]/

/**
 * Such as `SLA`, `SaaS`, `B2B` and `KPIs`. The detector is sure of a language once it finds a run of letters that only
 * that language has, and abbreviations are full of such runs.
 */
const ABBREVIATION = /(?<![\p{L}\d])[A-Z][A-Za-z\d]{0,4}[A-Z]s?(?![\p{L}\d])/gu

function languageOf(text: string): string | null {
  const rest = text.replace(ABBREVIATION, ' ')
  const [abbreviations, words] = [text.match(ABBREVIATION) ?? [], rest.match(/\p{L}+/gu) ?? []]
  if (abbreviations.length > words.length) return null
  const [best] = detectAll(rest, { only: LANGUAGES })
  if (!best || best.accuracy < LEAST_ACCURACY) return null
  return best.lang === 'el' && POLYTONIC.test(text) ? 'grc' : best.lang
}

process.on('message', (texts: string[]) => process.send?.(texts.map(languageOf)))
