import { fillGaps, gapAnswer, gapNumbers, hideGap } from '../../decks/gaps.ts'
import type { MediaRef, NoteContent } from '../../decks/note-content.ts'
import { plainOf } from '../../decks/rich/plain.ts'
import { htmlToText } from '../html.ts'
import type { NoteRow, PastReview, Skipped, SkipReason } from '../reading.ts'
import type { AnkiCard, AnkiNote } from './collection.ts'
import { keepGaps } from './markup.ts'
import type { MediaFault } from './package-media.ts'
import type { RenderedCard, Side } from './render-card.ts'

export interface CardSides {
  card: AnkiCard
  /** Undefined where the card's template is gone, or draws what no chat can. */
  sides: RenderedCard | undefined
}

export type MediaBySource = Map<string, MediaRef | MediaFault>

/** The cards of one Anki note that become one Deckhand note. `as` is each card's slot there. */
interface Group {
  note: NoteContent
  members: { card: AnkiCard; as: PastReview['card'] }[]
}

const LABEL_CHARACTERS = 200

/** Each card of the note ends in a row or among the skipped. */
export function noteRows(
  note: AnkiNote,
  shown: CardSides[],
  media: MediaBySource,
  depth: number,
): { rows: NoteRow[]; skipped: Skipped[] } {
  const groups: Group[] = []
  const skipped: Skipped[] = []
  for (const { card, sides } of shown) {
    const made = sides ? toCard(sides, note.type?.isCloze ? card.ordinal + 1 : undefined, media) : 'not-for-chat'
    if (typeof made === 'string') skipped.push({ text: label(note, sides), reason: made })
    else join(groups, made, card)
  }
  if (shown.length === 0) skipped.push({ text: label(note), reason: 'one-side' })
  return { rows: groups.map((group, index) => toRow(note, group, index, depth)), skipped }
}

interface Made {
  note: NoteContent
  gap?: number
}

function toCard({ front, back, hint }: RenderedCard, gap: number | undefined, media: MediaBySource): Made | SkipReason {
  const [frontMedia, backMedia] = [usable(front, media), usable(back, media)]
  const note: NoteContent = {
    front: front.text,
    back: back.text,
    ...(hint && { remark: hint }),
    ...(frontMedia.length > 0 && { frontMedia }),
    ...(backMedia.length > 0 && { backMedia }),
  }
  const numbers = gap ? gapNumbers(front.text) : []
  if (gap && numbers.length > 0) {
    if (!numbers.includes(gap)) return 'one-side'
    if (gapAnswer(front.text, gap).trim()) return { note, gap }
    // The gap held only a picture or a sound, which is now on the back.
    note.front = hideGap(front.text, gap)
  }
  return lack(front, frontMedia, media) ?? lack(back, backMedia, media) ?? { note }
}

function usable(side: Side, media: MediaBySource): MediaRef[] {
  const refs = side.sources.map((source) => media.get(source)).filter((found) => typeof found === 'object')
  return [...new Map(refs.map(({ hash, kind, masked }) => [hash, { hash, kind, ...(masked && { masked }) }])).values()]
}

function lack(side: Side, refs: MediaRef[], media: MediaBySource): SkipReason | undefined {
  if (side.hasOwnText || refs.length > 0) return undefined
  const fault = side.sources.map((source) => media.get(source)).find((found) => typeof found === 'string')
  return fault ?? (side.text ? undefined : 'one-side')
}

function join(groups: Group[], { note, gap }: Made, card: AnkiCard): void {
  const home = groups.find(({ note: other, members }) => {
    const first = members[0]?.as
    if (gap) return typeof first === 'number' && other.front === note.front && other.back === note.back
    return first === 'forward' && members.length === 1 && mirrors(other, note)
  })
  if (!home) {
    groups.push({ note, members: [{ card, as: gap ?? 'forward' }] })
    return
  }
  home.members.push({ card, as: gap ?? 'reverse' })
  if (gap) showAfterAnswer(home.note, note)
}

function mirrors(a: NoteContent, b: NoteContent): boolean {
  const hashes = (refs: MediaRef[] = []): string => refs.map((ref) => ref.hash).join()
  const sameMedia = hashes(a.frontMedia) === hashes(b.backMedia) && hashes(a.backMedia) === hashes(b.frontMedia)
  return a.front === b.back && a.back === b.front && sameMedia
}

/** A note's gaps share one front, so media that reveals any gap's answer moves to the back. */
function showAfterAnswer(note: NoteContent, sibling: NoteContent): void {
  const revealsAnswer = (ref: MediaRef): boolean => !sibling.frontMedia?.some(({ hash }) => hash === ref.hash)
  if (!note.frontMedia?.some(revealsAnswer)) return
  note.backMedia = [...note.frontMedia.filter(revealsAnswer), ...(note.backMedia ?? [])]
  note.frontMedia = note.frontMedia.filter((ref) => !revealsAnswer(ref))
}

function toRow(source: AnkiNote, { note, members }: Group, index: number, depth: number): NoteRow {
  const ordinal = source.type?.isCloze && index === 0 ? 0 : (members[0]?.card.ordinal ?? 0)
  const gaps = members.map(({ as }) => as).filter((as) => typeof as === 'number')
  const tags = [...new Set([...members.flatMap(({ card }) => card.deck.slice(depth)), ...source.tags])]
  const history = members
    .flatMap(({ card, as }) => card.reviews.map((review) => ({ card: as, ...review })))
    .sort((a, b) => a.atMs - b.atMs)
  const suspended = members.filter(({ card }) => card.isSuspended).map(({ as }) => as)
  return {
    note: { ...note, ...(gaps.length > 0 && { front: keepGaps(note.front, gaps) }), ...(tags.length > 0 && { tags }) },
    sourceId: ordinal === 0 ? source.guid : `${source.guid}#${ordinal}`,
    ...(members.some(({ as }) => as === 'reverse') && { reversed: true }),
    ...(history.length > 0 && { history }),
    ...(suspended.length > 0 && { suspended }),
  }
}

/** A text by which the learner can find the card in Anki. */
function label(note: AnkiNote, sides?: RenderedCard): string {
  const fields = note.fields.filter((html) => !html.includes('image-occlusion:')).map(htmlToText)
  const texts = [sides?.front.text, ...fields, sides?.front.sources[0]?.replace(/^occlusion:.*/s, ''), note.type?.name]
  return plainOf(fillGaps(texts.find(Boolean) ?? note.guid)).slice(0, LABEL_CHARACTERS)
}
