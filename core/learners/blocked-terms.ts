import { fold } from '../fold.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

export const MAX_TERM_CHARACTERS = 60

/** These scripts put no space between words, so each of their characters may begin or end one. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]`
const PIECE = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{M}])+|\p{N}+`, 'gu')
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu

function piecesOf(text: string): string[] {
  return fold(text.replace(INVISIBLE, '')).match(PIECE) ?? []
}

const keyOf = (term: string): string => piecesOf(term).join('')

/**
 * A term is found where whole neighbouring words spell it. So `s p a m` and `Spám!` hold "spam", and `spammer`
 * does not.
 */
export function findTerm(terms: readonly string[], texts: readonly string[]): string | undefined {
  const byKey = new Map(terms.map((term) => [keyOf(term), term]))
  const beginnings = new Set([...byKey.keys()].flatMap((key) => key.split('').map((_, at) => key.slice(0, at + 1))))
  for (const text of terms.length > 0 ? texts : []) {
    let begun: string[] = []
    for (const piece of piecesOf(text)) {
      begun = [...begun, ''].map((start) => start + piece).filter((run) => beginnings.has(run))
      const whole = begun.find((run) => byKey.has(run))
      if (whole) return byKey.get(whole)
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

/** Checks nobody's rights, nor does `removeTerm`. */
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
