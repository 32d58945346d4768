import { sql } from 'kysely'
import type { NoteId } from '../../db/ids.ts'
import { fold } from '../../lib/fold.ts'
import { NOTE_COLUMNS, type Note, readableNotes, toNote } from '../decks/notes.ts'
import { looksLikeList, readCard, withLineBreaks } from '../importing/drafts/typed.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Limits } from '../limits.ts'
import { withoutControls } from '../readers/tidy.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Word } from './post.ts'

/** A post fits one message with its photo. */
const WORD_LIMITS = { count: 12, characters: 80 }

function linesOf(text: string): string[] {
  return withLineBreaks(withoutControls(text))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
}

function wordIn(line: string, limits: Limits): Word {
  const { front, back } = readCard(line, limits)
  return { front, back }
}

export function checkWords(words: readonly Word[]): Refusal | undefined {
  const isLong = words.some(({ front, back }) => Math.max(front.length, back.length) > WORD_LIMITS.characters)
  return isLong || words.length > WORD_LIMITS.count ? refuse('post-words', WORD_LIMITS) : undefined
}

/** One pair per line. */
export function readWords(text: string, limits: Limits): Word[] | Refusal {
  const words = linesOf(text).map((line) => wordIn(line, limits))
  const lone = words.find(({ front, back }) => !front || !back)
  return lone ? refuse('post-not-a-pair', { line: lone.front || lone.back }) : words
}

/** Under a photo, the lines that are pairs are its words and the rest is its caption. */
export function readUnderPhoto(text: string, limits: Limits): { words: Word[]; caption: string } {
  const lines = linesOf(text)
  return {
    words: lines.filter(looksLikeList).map((line) => wordIn(line, limits)),
    caption: lines.filter((line) => !looksLikeList(line)).join(' '),
  }
}

/** The newest of the learner's notes that a post can hold. Words from other people's decks are not theirs to post. */
export async function postableNotes(
  actor: LearnerScope,
  { text = '', id, limit }: { text?: string; id?: NoteId; limit: number },
): Promise<Note[]> {
  const fits = (side: string) =>
    sql<boolean>`length(${sql.ref(`notes.${side}`)}) between 1 and ${WORD_LIMITS.characters}`
  const rows = await readableNotes(actor)
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select(NOTE_COLUMNS)
    .where((note) => note.or([note('ownerId', '=', actor.learner.id), note('origin', 'is not', null)]))
    .where((note) => note.and([fits('front'), fits('back'), sql<boolean>`cardinality(gaps) = 0`]))
    .where(id === undefined ? sql<boolean>`strpos(search_text, ${fold(text)}) > 0` : sql<boolean>`notes.id = ${id}`)
    .orderBy('notes.id', 'desc')
    .limit(limit)
    .execute()
  return rows.map(toNote)
}
