import { fold } from '../../../lib/fold.ts'
import { writeExamples } from '../../assistant/job-kinds.ts'
import { hasAssistant } from '../../assistant/preferences.ts'
import type { Meaning, PageCard } from '../../assistant/prompts/reading.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { type Draft, updateDraft } from '../../importing/drafts/draft.ts'
import { MOST_EXAMPLES } from '../../importing/drafts/examples.ts'
import { hasPages, takesExamples } from '../../importing/drafts/file-kinds.ts'
import { settingsOf } from '../../importing/drafts/read-again.ts'
import type { NewRow } from '../../importing/drafts/rows.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { Example } from '../../readers/reading.ts'
import type { Refusal } from '../../refusal.ts'
import { slicesOf } from '../../slices.ts'
import { checkAssistant, type Requester, startRequest } from './access.ts'
import { detailOf, rowsOf, withoutKnown } from './written-rows.ts'

/** How the model can help with a source: by reading its pages where the text is missing or suspect, else by examples. */
export function helpFor(actor: LearnerScope, draft: Draft): 'pages' | 'examples' | undefined {
  const code = draft.refusal?.code
  const hasNoText = code === 'scanned' || code === 'garbled'
  const isSuspect = draft.warning?.code === 'unsure-letters' || settingsOf(draft).ocrLanguages !== undefined
  if ((hasNoText || isSuspect) && hasPages(draft) && hasAssistant(actor, 'vision')) return 'pages'
  return !hasNoText && takesExamples(draft) && hasAssistant(actor) ? 'examples' : undefined
}

/** The draft keeps its rows or its refusal meanwhile. */
export async function requestExamples(requester: Requester, draft: Draft): Promise<Refusal | undefined> {
  const refusal = await checkAssistant(requester, { deckIds: draft.deckId ? [draft.deckId] : [] })
  if (refusal) return refusal
  const attempt = draft.attempt + 1
  await updateDraft(requester, draft, { state: 'waiting', attempt })
  await startRequest(requester, writeExamples, { draftId: draft.id, attempt }, draft.deckId ? [draft.deckId] : [])
  return undefined
}

/** The model's cards whose front and back both occur in the text. */
export function groundedExamples(cards: readonly Example[], text: string): Example[] {
  const letters = (words: string): string => fold(words).replace(/[^\p{L}\p{N}]+/gu, '')
  const source = letters(text)
  const occurs = (side: string): boolean =>
    letters(side) !== '' && side.split('…').every((part) => source.includes(letters(part)))
  return cards
    .map(({ front, back }) => ({ front: front.replaceAll('...', '…'), back: back.replaceAll('...', '…') }))
    .filter(({ front, back }) => occurs(front) && occurs(back))
    .slice(0, MOST_EXAMPLES)
}

const NO_DETAILS = { example: '', transcription: '', article: '', plural: '' }

export function pageRows(cards: readonly PageCard[]): NewRow[] {
  const rows = rowsOf(cards.map((card) => ({ ...NO_DETAILS, ...card })))
  return rows.map((row, at) => (cards[at]?.isSure || row.leftOut ? row : { ...row, doubt: 'unsure-model' }))
}

/** The words and their sentences stay as the file has them. One that got no meaning is listed as left out. */
export function rowsWithMeanings(words: readonly NoteContent[], meanings: readonly Meaning[]): NewRow[] {
  return words.map((word, at) => {
    const back = detailOf('back', meanings.find(({ number }) => number === at + 1)?.back ?? '')
    const note = { ...word, back }
    if (!back) return { note, leftOut: 'one-side' }
    return fold(back) === fold(word.front) ? { note, doubt: 'same-sides' } : { note }
  })
}

/** The first words that the learner does not have yet, and about how many such words there are. */
export async function newWords(
  actor: LearnerScope,
  words: readonly NoteContent[],
  most: number,
): Promise<{ words: NoteContent[]; total: number }> {
  const found: NoteContent[] = []
  let unseen = words.length
  for (const slice of slicesOf(words)) {
    if (found.length >= most) break
    const rows = await withoutKnown(
      actor,
      slice.map((note) => ({ note })),
      {},
    )
    found.push(...rows.flatMap(({ note, leftOut }) => (leftOut ? [] : note)))
    unseen -= slice.length
  }
  return { words: found.slice(0, most), total: found.length + unseen }
}
