import { detectAll } from 'tinyld'

/** A wrong language does more harm than none: it changes how answers are checked and spoken. */
const LEAST_ACCURACY = 0.5

/** The breathings and accents that Modern Greek does without. */
const POLYTONIC = /[\u1f00-\u1fff]/

function languageOf(text: string): string | null {
  const [best] = detectAll(text)
  if (!best || best.accuracy < LEAST_ACCURACY) return null
  return best.lang === 'el' && POLYTONIC.test(text) ? 'grc' : best.lang
}

process.on('message', (texts: string[]) => process.send?.(texts.map(languageOf)))
