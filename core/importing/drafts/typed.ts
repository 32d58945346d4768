import type { DeckId } from '../../../db/ids.ts'
import { type Deck, listDecks, owns } from '../../decks/decks.ts'
import { gapNumbers } from '../../decks/gaps.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { maskFormulas } from '../../decks/rich/formulas.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { preferenceOf } from '../../learners/preferences.ts'
import type { Limits } from '../../limits.ts'
import type { Reading, ReadResult } from '../../readers/reading.ts'
import { readText } from '../../readers/text/read-text.ts'
import { tidy } from '../../readers/tidy.ts'
import { type Draft, startDraft, updateDraft } from './draft.ts'
import { fillDraft } from './fill.ts'
import { LAST_DECK } from './save.ts'

/** Separators that do not occur between words in ordinary text. */
const PLAIN_MARK = /(?<=\S)(?: +(?:[-–=|]|->|=>) +| *[\t—→] *| {3,})(?=\S)/
const DASH = /(?<=\S) +[-–—] +(?=\S)/
/** These are also everyday punctuation, so it takes several short lines with them to make a list. */
const WEAK_MARK = /^[^.!?,;:=]+[,;:=][^.!?]+$/
/** A bullet, a number or bold type shows that a list was copied from a document. */
const DOCUMENT_MARKUP = /^(?:[-*+•]|\d+[.)]) |\*\*/
const LIST = { markedShare: 0.6, fewestWeakLines: 3, longestLoneFront: 4 }

/** Whether a message that came with no command is meant as cards. */
export function looksLikeList(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim())
  const shareWith = (mark: RegExp): number => lines.filter((line) => mark.test(line)).length / lines.length
  if (lines.length > 1) {
    return (
      shareWith(PLAIN_MARK) >= LIST.markedShare || (lines.length >= LIST.fewestWeakLines && shareWith(WEAK_MARK) === 1)
    )
  }
  const note = splitAtMark(text)
  const isSentence = (side: string): boolean => /[.!?]$/.test(side)
  return (
    !!note && note.front.split(' ').length <= LIST.longestLoneFront && isSentence(note.front) === isSentence(note.back)
  )
}

/** A slash command on Discord cannot hold a line break, so `Hund - dog; Katze - cat` is two lines too. */
export function withLineBreaks(text: string): string {
  const parts = text.split(/; */).filter(Boolean)
  const masked = maskFormulas(text).split(/; */).filter(Boolean)
  const arePairs = parts.length > 1 && masked.length === parts.length && masked.every((part) => DASH.test(part))
  return arePairs && !text.includes('\n') ? parts.join('\n') : text
}

/** One typed line. Its back is empty if it names none; `Hund [hʊnt] - dog` has a transcription. */
export function readCard(line: string, limits: Limits): NoteContent {
  const note = splitAtMark(line) ?? splitByReader(line, limits) ?? { front: line.replace(/\s+[-–—=]$/, ''), back: '' }
  const [, front, transcription] = /^(.*\S) +\[([^[\]]+)\]$/.exec(note.front) ?? []
  return front && note.back ? { ...note, front, transcription } : note
}

/** The sides stay as they were typed, where the reader of lists would take `1. Mai` for a numbered line. */
function splitAtMark(line: string): NoteContent | undefined {
  const masked = maskFormulas(line)
  const mark = gapNumbers(line).length === 0 && (DASH.exec(masked) ?? PLAIN_MARK.exec(masked))
  if (!mark) return undefined
  return { front: line.slice(0, mark.index).trim(), back: line.slice(mark.index + mark[0].length).trim() }
}

function splitByReader(line: string, limits: Limits): NoteContent | undefined {
  const result = readText(line, limits)
  const [row, second] = result.ok ? result.reading.rows : []
  return second || row?.doubt === 'unsure-split' ? undefined : row?.note
}

/** Several typed lines. Plain pairs stay as they were typed, where the reader would take `*x*` or `<b>` for markup. */
export function readList(text: string, limits: Limits): ReadResult {
  const result = readText(text, limits)
  const lines = text.trim().split(/\s*\n\s*/)
  const isPlainPair = (line: string): boolean =>
    maskFormulas(line).split(DASH).length === 2 && !DOCUMENT_MARKUP.test(line)
  if (!result.ok || result.reading.rows.length !== lines.length || !lines.every(isPlainPair)) return result
  if (result.reading.columns?.map((column) => column.role).join() !== 'front,back') return result
  const rows = lines.map((line) => {
    const sides = splitAtMark(line)
    return { note: readCard(line, limits), cells: sides ? [sides.front, sides.back] : line.split(DASH) }
  })
  return tidy({ ok: true, reading: { ...result.reading, rows } }, limits)
}

/** Where typed cards go unless the learner says otherwise: where the last did, else to the deck of this name. */
export async function usualDeck(actor: LearnerScope, name: string): Promise<Deck | undefined> {
  const decks = (await listDecks(actor)).filter((deck) => owns(actor, deck))
  return decks.find((deck) => deck.id === preferenceOf(actor, LAST_DECK)) ?? decks.find((deck) => deck.name === name)
}

/** A list that names its own deck, or that was saved before, does not go to the usual one. */
export async function draftFromText(
  actor: LearnerScope,
  {
    text,
    received,
    reading,
    name,
    deckId,
  }: { text: string; received?: string; reading: Reading; name: string; deckId?: DeckId },
): Promise<Draft> {
  const source = { kind: 'text', text, received, receivedAtMs: actor.now.getTime() } as const
  const draft = await startDraft(actor, { name, deckId, source })
  await fillDraft(actor, draft, reading)
  const usual = draft.deckId === null && !reading.title ? await usualDeck(actor, name) : undefined
  if (usual) await updateDraft(actor, draft, { deckId: usual.id })
  return draft
}
