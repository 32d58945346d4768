import { type RawBuilder, sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import { fold } from '../../lib/fold.ts'
import { sum } from '../../lib/statistics.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { loadPage, type Page } from '../paging.ts'
import { loadNotes, type Note, readableNotes } from './notes.ts'
import { SEARCH_FIELDS, type SearchField } from './search-text.ts'

/** With nothing set, it finds every note that the learner may read. */
export interface Search {
  readonly text?: string
  readonly deckId?: DeckId
  readonly starred?: boolean
  readonly tag?: string
  readonly noteIds?: readonly NoteId[]
  readonly exceptIds?: readonly NoteId[]
  /** An extra SQL condition, from a subject that this one may not import. */
  readonly condition?: RawBuilder<boolean>
}

export interface Hit {
  readonly note: Note
  /** None where no text was looked for. */
  readonly field?: SearchField
}

export interface Results extends Page<Hit> {
  /** On all pages. */
  readonly counts: ReadonlyMap<SearchField | undefined, number>
}

/** One pass over the notes gives each field's count, and as many of its ids as could reach the page. */
export async function searchNotes(actor: LearnerScope, search: Search, index: number, size: number): Promise<Results> {
  const groups = await matches(actor, search, await rankFor(actor, search.text))
    .select(['rank', sql<number>`count(*)`.as('count')])
    .select(sql<NoteId[]>`to_json((array_agg(id order by id))[:${(index + 1) * size}])`.as('ids'))
    .groupBy('rank')
    .orderBy('rank')
    .execute()
  const total = sum(groups.map(({ count }) => count))
  const page = await loadPage({ index, size, total }, async (offset, limit) => {
    const found = groups.flatMap(({ rank, ids }) => ids.map((id) => [id, SEARCH_FIELDS[rank]] as const))
    const fields = new Map(found.slice(offset, offset + limit))
    return (await loadNotes(actor, [...fields.keys()])).map((note) => ({ note, field: fields.get(note.id) }))
  })
  return { ...page, counts: new Map(groups.map(({ rank, count }) => [SEARCH_FIELDS[rank], count])) }
}

/** In the order of their ids. */
export async function findNoteIds(actor: LearnerScope, search: Search, limit: number): Promise<NoteId[]> {
  const found = matches(actor, search, await rankFor(actor, search.text))
  return (await found.select('id').orderBy('id').limit(limit).execute()).map(({ id }) => id)
}

const UNRANKED = -1

interface Ranking {
  /** A cheap pre-filter. */
  readonly mayMatch: RawBuilder<boolean>
  /** The place in `SEARCH_FIELDS` of the first field that matches, or null. */
  readonly rank: RawBuilder<number>
}

function matches(actor: LearnerScope, search: Search, { mayMatch, rank }: Ranking) {
  const { deckId, starred, tag, noteIds, exceptIds, condition } = search
  const conditions = [
    mayMatch,
    deckId !== undefined && sql<boolean>`notes.deck_id = ${deckId}`,
    starred && sql<boolean>`marks.starred`,
    tag !== undefined && sql<boolean>`(notes.details -> 'tags' ? ${tag} or ${tag} = any(marks.tags))`,
    noteIds && sql<boolean>`notes.id = any(${noteIds})`,
    exceptIds && sql<boolean>`notes.id <> all(${exceptIds})`,
    condition,
  ].filter((each) => !!each)
  const found = readableNotes(actor)
    .select(['notes.id', rank.as('rank')])
    .where((where) => where.and(conditions))
    // `offset 0` stops the planner from inlining the subquery and computing the rank twice.
    .offset(sql.lit(0))
  return actor.tx.selectFrom(found.as('found')).where('rank', 'is not', null)
}

/** `strpos` knows no wildcards, so `%` and `_` are text, and it needs no words, so Chinese and Japanese work. */
async function rankFor(actor: LearnerScope, text = ''): Promise<Ranking> {
  const wanted = fold(text)
  if (wanted === '') return { mayMatch: sql`true`, rank: sql`${sql.lit(UNRANKED)}::int` }
  const own = await ownMatches(actor, wanted)
  const inNote = (field: SearchField): RawBuilder<boolean> =>
    sql`strpos(split_part(search_text, E'\\n', ${sql.lit(SEARCH_FIELDS.indexOf(field) + 1)}), ${wanted}) > 0`
  const tests: Record<SearchField, RawBuilder<boolean>> = {
    front: sql`notes.id = any(${own.front}) or (marks.front is null and ${inNote('front')})`,
    back: sql`notes.id = any(${own.back}) or (marks.back is null and ${inNote('back')})`,
    example: inNote('example'),
    tags: sql`marks.tags && ${own.tags} or ${inNote('tags')}`,
    details: inNote('details'),
    mnemonic: sql`notes.id = any(${own.mnemonic})`,
  }
  const cases = SEARCH_FIELDS.map((field, at) => sql`when ${tests[field]} then ${sql.lit(at)}`)
  const hasOwnMatch = Object.values(own).some((found) => found.length > 0)
  return {
    mayMatch: sql`(strpos(search_text, ${wanted}) > 0 ${sql.raw(hasOwnMatch ? 'or marks.note_id is not null' : '')})`,
    rank: sql`case ${sql.join(cases, sql` `)} end`,
  }
}

/** A learner's own words are typed by hand and so are few, which lets them be folded here and not stored twice. */
async function ownMatches({ tx, learner }: LearnerScope, wanted: string) {
  const marks = tx.selectFrom('marks').where('learnerId', '=', learner.id)
  const worded = await marks
    .select(['noteId', 'front', 'back', 'mnemonic'])
    .where(sql`coalesce(front, back, mnemonic)`, 'is not', null)
    .execute()
  const tags = await marks.select(sql<string>`unnest(tags)`.as('name')).distinct().execute()
  const holds = (text: string | null): boolean => text !== null && fold(text).includes(wanted)
  const idsBy = (field: 'front' | 'back' | 'mnemonic'): NoteId[] =>
    worded.filter((mark) => holds(mark[field])).map((mark) => mark.noteId)
  return {
    front: idsBy('front'),
    back: idsBy('back'),
    mnemonic: idsBy('mnemonic'),
    tags: tags.map(({ name }) => name).filter(holds),
  }
}
