import type { DeckId } from '../../../db/ids.ts'
import { type Deck, listDecks, owns } from '../../decks/decks.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Actor } from '../../learners/learner.ts'
import { preferenceOf } from '../../learners/preferences.ts'
import type { Limits } from '../../limits.ts'
import type { Reading } from '../reading.ts'
import { readText } from '../text/read-text.ts'
import { type Draft, startDraft, updateDraft } from './draft.ts'
import { fillDraft } from './fill.ts'
import { LAST_DECK } from './save.ts'

/** Nobody puts these between words by chance. */
const PLAIN_MARK = /\S(?: +(?:[-–=|]|->|=>) +| *[\t—→] *)\S/
/** These are also everyday punctuation, so it takes several short lines with them to make a list. */
const WEAK_MARK = /^[^.!?]+[,;:=][^.!?]+$/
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
  const front = text.slice(0, text.search(PLAIN_MARK) + 1)
  return front !== '' && front.split(' ').length <= LIST.longestLoneFront && !/[.!?]$/.test(text.trim())
}

/** One typed line. Its back is empty if it names none; `Hund [hʊnt] - dog` has a transcription. */
export function readCard(line: string, limits: Limits): NoteContent {
  const result = readText(line, limits)
  const [row, second] = result.ok ? result.reading.rows : []
  if (!row || second || row.doubt === 'unsure-split') {
    const at = line.search(PLAIN_MARK)
    if (at < 0) return { front: line.replace(/\s+[-–—=]$/, ''), back: '' }
    return { front: line.slice(0, at + 1), back: line.slice(at + (PLAIN_MARK.exec(line)?.[0].length ?? 0) - 1) }
  }
  const [, front, transcription] = /^(.*\S) +\[([^[\]]+)\]$/.exec(row.note.front) ?? []
  return front ? { ...row.note, front, transcription } : row.note
}

/** Where typed cards go unless the learner says otherwise: where the last did, else to the deck of this name. */
export async function usualDeck(actor: Actor, name: string): Promise<Deck | undefined> {
  const decks = (await listDecks(actor)).filter((deck) => owns(actor, deck))
  return decks.find((deck) => deck.id === preferenceOf(actor, LAST_DECK)) ?? decks.find((deck) => deck.name === name)
}

/** A list that names its own deck, or that was saved before, does not go to the usual one. */
export async function draftFromText(
  actor: Actor,
  { text, reading, name, deckId }: { text: string; reading: Reading; name: string; deckId?: DeckId },
): Promise<Draft> {
  const draft = await startDraft(actor, { name, deckId, source: { kind: 'text', text } })
  await fillDraft(actor, draft, reading)
  const usual = draft.deckId === null && !reading.title ? await usualDeck(actor, name) : undefined
  if (usual) await updateDraft(actor, draft, { deckId: usual.id })
  return draft
}
