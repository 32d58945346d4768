import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import { z } from 'zod'
import { learnerId, type NoteId, noteId, roundId } from '../../db/ids.ts'
import { MINUTE_MS } from '../../lib/clock.ts'
import { isGrammar } from '../decks/cards.ts'
import { type Deck, owns } from '../decks/decks.ts'
import { fillGaps } from '../decks/gaps.ts'
import type { NoteContent } from '../decks/note-content.ts'
import { NOTE_COLUMNS, readableNotes, toNote } from '../decks/notes.ts'
import { asKana } from '../decks/rich/furigana.ts'
import { plainOf } from '../decks/rich/plain.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { type NoticeKind, startTask, type TaskKind } from '../learners/outbox.ts'
import { preferenceOf } from '../learners/preferences.ts'
import type { Utterance } from '../voice.ts'
import type { Way } from './ask.ts'
import { wantedWord } from './hear-word.ts'
import { SOUND } from './preferences.ts'
import type { Item } from './round.ts'
import { loadSpeech, speechKey, unspoken, voicesFor } from './speech-store.ts'
import type { StudyCard } from './study-card.ts'

const SPEECH = { maxCharacters: 200, notesPerTask: 200 }

/** The ways of asking that play a word, or may. */
const SOUNDING_WAYS: readonly Way[] = ['intro', 'varied', 'mixed']

const roundStep = z.object({ id: roundId, step: z.int() })
const request = z.object({
  learnerId,
  noteIds: z.array(noteId),
  awaitedAt: roundStep.optional(),
  word: wantedWord.optional(),
})

export const makeSpeech: TaskKind<z.infer<typeof request>> = { name: 'make-speech', schema: request, lane: 'chores' }

/** The sound that was asked for at this step of a round has been made, or could not be. */
export const speechReady: NoticeKind<z.infer<typeof roundStep>> = {
  name: 'speech-ready',
  schema: roundStep,
  expiresAfterMs: 2 * MINUTE_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}

/** What a voice would say for a note: its front, less asides in brackets. None if the note has its own sound. */
export function utteranceOf(actor: LearnerScope, note: NoteContent, language: string | null): Utterance | undefined {
  if (!language || !wantsSpeech(actor) || voicesFor(actor, language).length === 0) return undefined
  const text = spokenText(note)
  return text ? { text, language } : undefined
}

/** Whether a voice would say the note, or might once its owner has named the deck's language. */
export function maySpeak(actor: LearnerScope, note: NoteContent, deck: Deck): boolean {
  if (deck.frontLanguage) return utteranceOf(actor, note, deck.frontLanguage) !== undefined
  return wantsSpeech(actor) && owns(actor, deck) && spokenText(note) !== undefined
}

function spokenText(note: NoteContent): string | undefined {
  if (isGrammar(note) || note.frontMedia?.some((media) => media.kind === 'audio')) return undefined
  const front = fillGaps(note.front)
  // A voice would spell out a formula's or a program's signs.
  if (plainOf(front) !== front) return undefined
  const text = asKana(front)
    .replace(/\s\([^()]*\)/g, '')
    .replace(/\s+/g, ' ')
    .trim()
  return text && text.length <= SPEECH.maxCharacters ? text : undefined
}

/** A voice will say this card's word, but has not yet. */
export async function awaitsSpeech(actor: LearnerScope, { note, deck }: StudyCard): Promise<boolean> {
  const utterance = utteranceOf(actor, note, deck.frontLanguage)
  return utterance !== undefined && !(await loadSpeech(actor, utterance))
}

/** Has a job make the sounds that these questions will need and that are not there yet. */
export async function prepareSpeech(actor: LearnerScope, items: readonly Item[]): Promise<void> {
  const maySound = items.filter(({ way }) => !way || SOUNDING_WAYS.includes(way)).slice(0, SPEECH.notesPerTask)
  if (!wantsSpeech(actor) || maySound.length === 0) return
  const ways = new Map(maySound.map((item) => [item.noteId, item.way]))
  const notes = await spokenNotes(actor, [...ways.keys()])
  const sounding = notes.filter(({ id, style }) => SOUNDING_WAYS.includes(ways.get(id) ?? style))
  const missing = await unspoken(actor, sounding)
  if (missing.length === 0) return
  const words = createHash('sha256').update(missing.map(speechKey).join()).digest('base64url')
  const data = { learnerId: actor.learner.id, noteIds: sounding.map(({ id }) => id) }
  await startTask(actor, makeSpeech, data, { key: `speech:${actor.learner.id}:${todayOf(actor)}:${words}` })
}

/** In the order asked for, less those that no voice would say. */
export async function spokenNotes(
  actor: LearnerScope,
  ids: readonly NoteId[],
): Promise<(Utterance & { id: NoteId; style: Way })[]> {
  const rows = await readableNotes(actor)
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select([...NOTE_COLUMNS, 'frontLanguage', 'style'])
    .where(sql<boolean>`notes.id = any(${ids})`)
    .orderBy(sql`array_position(${ids}, notes.id)`)
    .execute()
  return rows.flatMap((row) => {
    const utterance = utteranceOf(actor, toNote(row), row.frontLanguage)
    return utterance ? { ...utterance, id: row.id, style: row.style } : []
  })
}

function wantsSpeech(actor: LearnerScope): boolean {
  return actor.installation.voices.length > 0 && preferenceOf(actor, SOUND)
}
