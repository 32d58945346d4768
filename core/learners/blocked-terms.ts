import { fold } from '../../lib/fold.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { mayBeDisguised, readingsOf } from './look-alikes.ts'

export const MAX_TERM_CHARACTERS = 60

/** These scripts put no space between words, so each of their characters may begin or end one. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]`
/** These signs may stand for a letter, or only part two words. */
const SIGN = /[@$]/
const WORD = /[\p{L}\p{M}\p{N}@$]+/gu
const PIECE = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{M}])+|\p{N}+|${SIGN.source}`, 'gu')
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu

const wordsOf = (text: string): string[] => fold(text.replace(INVISIBLE, '')).match(WORD) ?? []
const keyOf = (term: string): string => wordsOf(term).join('')

/**
 * A term is found where whole neighbouring words spell it. So `s p a m`, `Spám!` and `sp4m` hold "spam", and
 * `spammer` does not.
 */
export function findTerm(terms: readonly string[], texts: readonly string[]): string | undefined {
  const byKey = new Map(terms.map((term) => [keyOf(term), term]))
  const beginnings = new Set([...byKey.keys()].flatMap((key) => key.split('').map((_, at) => key.slice(0, at + 1))))

  const extend = (runs: string[], more: string): string[] =>
    runs.map((run) => run + more).filter((run) => beginnings.has(run))

  function extendByLooks(runs: string[], piece: string): string[] {
    let spelt = runs
    for (const character of piece) {
      const readings = SIGN.test(character) ? ['', ...readingsOf(character)] : readingsOf(character)
      spelt = [...new Set(readings.flatMap((reading) => extend(spelt, reading)))]
    }
    return spelt
  }

  for (const text of terms.length > 0 ? texts : []) {
    let begun: string[] = []
    for (const word of wordsOf(text)) {
      const spell = mayBeDisguised(word) ? extendByLooks : extend
      for (const piece of word.match(PIECE) ?? []) {
        begun = spell([...begun, ''], piece)
        const whole = begun.find((run) => byKey.has(run))
        if (whole) return byKey.get(whole)
      }
    }
  }
  return undefined
}

/** For whatever is about to be shown to everyone. */
export async function checkTerms(scope: Scope, texts: readonly string[]): Promise<Refusal | undefined> {
  const term = findTerm(await listTerms(scope), texts)
  return term === undefined ? undefined : refuse('blocked-term', { term })
}

export async function listTerms({ tx }: Scope): Promise<string[]> {
  return (await tx.selectFrom('blockedTerms').select('term').orderBy('key').execute()).map(({ term }) => term)
}

/** Checks no rights, nor does `removeTerm`. */
export async function addTerm({ tx }: Scope, term: string): Promise<Refusal | undefined> {
  const key = keyOf(term)
  if (!key || term.length > MAX_TERM_CHARACTERS) return refuse('bad-term', { limit: MAX_TERM_CHARACTERS })
  await tx
    .insertInto('blockedTerms')
    .values({ key, term })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return undefined
}

export async function removeTerm({ tx }: Scope, term: string): Promise<Refusal | undefined> {
  const gone = await tx.deleteFrom('blockedTerms').where('key', '=', keyOf(term)).returning('key').executeTakeFirst()
  return gone ? undefined : refuse('unknown-term', { term })
}
