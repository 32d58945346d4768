import { sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import type { CardKey } from '../decks/cards.ts'
import { type NoteViewer, readableNotes } from '../decks/notes.ts'
import { addDays, dayNumberOf, dayOf, startOfDay } from '../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../learners/learner.ts'
import { isRetired } from './learned.ts'
import { dueAfter, type Forecast } from './schedule.ts'

/** Narrows which of a learner's cards are meant. With nothing set, all are. */
export interface Selection {
  readonly deckIds?: readonly DeckId[]
  readonly noteIds?: readonly NoteId[]
  readonly tag?: string
  /** Leaves out the cards that an exam is planning. */
  readonly outsideExams?: boolean
}

export function isEverything({ deckIds, noteIds, tag }: Selection): boolean {
  return deckIds === undefined && noteIds === undefined && tag === undefined
}

const FORECAST_DAYS = 60

const SLOTS = sql`studied_slots(notes.gaps, notes.reversed, enrollments.directions)`

export function selectedNotes(actor: NoteViewer, { deckIds, noteIds, tag, outsideExams }: Selection) {
  return readableNotes(actor)
    .$if(deckIds !== undefined, (query) => query.where(sql<boolean>`notes.deck_id = any(${deckIds})`))
    .$if(noteIds !== undefined, (query) => query.where(sql<boolean>`notes.id = any(${noteIds})`))
    .$if(tag !== undefined, (query) =>
      query.where(sql<boolean>`(notes.details -> 'tags' ? ${tag} or ${tag} = any(marks.tags))`),
    )
    .$if(outsideExams === true, (query) =>
      query.where(sql<boolean>`not exists (
        select from exams where exams.learner_id = ${actor.learner.id} and minutes is not null and finished_at is null
          and (deck_ids is null or notes.deck_id = any(deck_ids))
          and (exams.tag is null or notes.details -> 'tags' ? exams.tag or exams.tag = any(marks.tags)))`),
    )
}

/** Every card that the learner studies, as `card`, with its row in `memories` if it has one. */
export function studiedCards(actor: NoteViewer, selection: Selection = {}) {
  return selectedNotes(actor, selection)
    .crossJoinLateral(sql<{ slot: number }>`unnest(${SLOTS})`.as<'card'>(sql`card (slot)`))
    .leftJoin('memories', (join) =>
      join
        .on('memories.learnerId', '=', actor.learner.id)
        .onRef('memories.noteId', '=', 'notes.id')
        .onRef('memories.slot', '=', 'card.slot'),
    )
}

/** The cards that have a memory and are still to be asked. It starts from the memories, so a big deck costs nothing. */
export function scheduledCards(actor: LearnerScope, selection: Selection = {}) {
  return selectedNotes(actor, selection)
    .innerJoin('memories', 'memories.noteId', 'notes.id')
    .where('memories.learnerId', '=', actor.learner.id)
    .where(sql<boolean>`memories.slot = any(${SLOTS})`)
    .where(sql<boolean>`not ${isRetired(actor)}`)
}

/** For a query that has joined `memories`: the card is neither marked as learned nor put off. */
export function isAskable({ now }: LearnerScope) {
  return sql<boolean>`(hold is null or (hold = 'postponed' and due_at <= ${now}))`
}

/** By the learner's clock: after a move west, `todayOf` may be a day that has not begun there yet. */
export function startOfToday(actor: LearnerScope): Date {
  return startOfDay(dayOf(actor.now, zoneOf(actor)), zoneOf(actor))
}

/** Another card of the same note would give the answer away, so it waits a day. */
function noSiblingToday(actor: LearnerScope, slot: 'card.slot' | 'memories.slot') {
  return sql<boolean>`not exists (
    select from memories sibling
    where sibling.learner_id = ${actor.learner.id} and sibling.note_id = notes.id and sibling.slot <> ${sql.ref(slot)}
      and sibling.reviewed_at >= ${startOfToday(actor)})`
}

export interface DueCard extends CardKey {
  /** It was answered today already and is back for a learning step, which takes no allowance. */
  readonly again: boolean
}

/** One card per note, the most likely to be forgotten first, with how many there are in all. */
export async function dueCards(
  actor: LearnerScope,
  selection: Selection,
  limit: number,
): Promise<{ cards: DueCard[]; total: number; again: number }> {
  const oneANote = scheduledCards(actor, selection)
    .distinctOn('notes.id')
    .select(['memories.noteId', 'memories.slot'])
    .select(sql<boolean>`coalesce(reviewed_at >= ${startOfToday(actor)}, false)`.as('again'))
    // Recall falls with elapsed time over stability, whatever the parameters.
    .select(sql<number>`extract(epoch from ${actor.now} - reviewed_at) / nullif(stability, 0)`.as('risk'))
    .where('dueAt', '<=', actor.now)
    .where(noSiblingToday(actor, 'memories.slot'))
    .orderBy('notes.id')
    .orderBy('dueAt')
  const rows = await actor.tx
    .selectFrom(oneANote.as('due'))
    .select(['noteId', 'slot', 'again'])
    .select([
      sql<number>`count(*) over ()`.as('total'),
      sql<number>`count(*) filter (where again) over ()`.as('agains'),
    ])
    .orderBy('again', 'desc')
    .orderBy('risk', (order) => order.desc().nullsLast())
    .orderBy('noteId')
    .limit(Math.max(1, limit))
    .execute()
  return {
    cards: rows.slice(0, limit).map(({ noteId, slot, again }) => ({ noteId, slot, again })),
    total: rows[0]?.total ?? 0,
    again: rows[0]?.agains ?? 0,
  }
}

/** Cards never met, in the order of their notes: one per note, and none from a note that is due or was asked today. */
export async function newCards(
  actor: LearnerScope,
  selection: Selection,
  limit: number,
  offset = 0,
): Promise<CardKey[]> {
  return limit > 0 ? newCardsQuery(actor, selection).offset(offset).limit(limit).execute() : []
}

export function newCardsQuery(actor: LearnerScope, selection: Selection) {
  const { learner, now } = actor
  const ofNote = sql`from memories met where met.learner_id = ${learner.id} and met.note_id = notes.id`
  const firstUnmet = sql<number>`(
    select slot from unnest(${SLOTS}) as card (slot) where not exists (select ${ofNote} and met.slot = card.slot) limit 1)`
  return selectedNotes(actor, selection)
    .select(['notes.id as noteId', firstUnmet.as('slot')])
    .where(firstUnmet, 'is not', null)
    .where(sql<boolean>`not exists (
      select ${ofNote} and (met.reviewed_at >= ${startOfToday(actor)}
        or (met.due_at <= ${now} and not ${isRetired(actor)} and met.slot = any(${SLOTS}))))`)
    .orderBy('notes.id')
}

/** The hardest first: by lapses, then by FSRS's difficulty. A card that has always been easy is not weak. */
export function weakCards(actor: LearnerScope, selection: Selection, limit: number): Promise<CardKey[]> {
  return scheduledCards(actor, selection)
    .select(['memories.noteId', 'memories.slot'])
    .where((where) => where.or([where('lapses', '>', 0), where('difficulty', '>=', WEAK_DIFFICULTY)]))
    .where(noSiblingToday(actor, 'memories.slot'))
    .orderBy('lapses', 'desc')
    .orderBy('difficulty', 'desc')
    .orderBy('memories.noteId')
    .limit(limit)
    .execute()
}

/** On FSRS's scale of 1 to 10, a first answer of Hard gives 5.1, and one of Again 6.4. */
const WEAK_DIFFICULTY = 5

/** A seeded draw: first the cards that the learner has met, and of those last the ones that should wait a day. */
export function drawCards(actor: LearnerScope, selection: Selection, limit: number, seed: number): Promise<CardKey[]> {
  return studiedCards(actor, selection)
    .select(['notes.id as noteId', 'card.slot'])
    .where('memories.hold', 'is distinct from', 'learned')
    .orderBy(sql`memories.note_id is null`)
    .orderBy(sql`memories.note_id is not null and not ${noSiblingToday(actor, 'memories.slot')}`)
    .orderBy(sql`hashint8extended(notes.id * 1000 + card.slot, ${seed})`)
    .limit(limit)
    .execute()
}

export interface NextDue {
  readonly at: Date
  /** The card was answered today and is back for a learning step, which the day's work does not include. */
  readonly isStep: boolean
}

/** For when nothing can be asked now. A card that is due but held back, by a sibling or the allowance, comes tomorrow. */
export async function nextDue(actor: LearnerScope, selection: Selection = {}): Promise<NextDue | undefined> {
  const isStep = sql<boolean>`(hold is null and phase <> 'review' and reviewed_at >= ${startOfToday(actor)}) is true`
  const earliest = (side: '<=' | '>') =>
    scheduledCards(actor, selection)
      .select(['dueAt as at', isStep.as('isStep')])
      .where('dueAt', side, actor.now)
      .orderBy('dueAt')
      .limit(1)
      .executeTakeFirst()
  const next = await earliest('>')
  const tomorrow = dueAfter(actor.now, DAY_MS, zoneOf(actor))
  if (next && next.at <= tomorrow) return next
  return (await earliest('<=')) ? { at: tomorrow, isStep: false } : next
}

/** What is overdue counts as today's. */
export async function forecastOf(actor: LearnerScope, days = FORECAST_DAYS): Promise<Forecast> {
  const start = startOfToday(actor)
  // Days differ in length when the clocks change, so each one's end is given.
  const ends = Array.from({ length: days }, (_, day) => startOfDay(addDays(todayOf(actor), day + 1), zoneOf(actor)))
  const offset = sql<number>`width_bucket(due_at, ${ends}::timestamptz[])`
  const rows = await scheduledCards(actor)
    .select([offset.as('offset'), sql<number>`count(*)`.as('count')])
    .where('dueAt', '<', ends.at(-1) ?? start)
    .groupBy(sql`1`)
    .execute()
  const counts = Array.from({ length: days }, (_, day) => rows.find((row) => row.offset === day)?.count ?? 0)
  return { firstDay: dayNumberOf(start, zoneOf(actor)), counts }
}
