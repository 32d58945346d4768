import { type RawBuilder, sql } from 'kysely'
import type { DrillId, GroupId } from '../../../db/ids.ts'
import { DAY_MS, later } from '../../../lib/clock.ts'
import { groupBy, sum } from '../../../lib/statistics.ts'
import type { CardKey } from '../../decks/cards.ts'
import { type Answer, disclose, WHOLE_CHAT } from '../../groups/disclosure.ts'
import type { Group } from '../../groups/group.ts'
import type { Scope } from '../../scope.ts'
import { ANSWER_COLUMNS } from './answers.ts'
import type { Schedule } from './schedules.ts'

const NEED = {
  /** The chance of having forgotten a card as it falls due. A card that was never met counts the same. */
  whenDue: 0.1,
  /** Added for each miss in the card's last drill, since a miss leaves no trace on a card that was not due. */
  miss: 0.3,
  /** For this long only the drill's takers count for a card, or an absent member would bring it back every day. */
  latelyMs: 14 * DAY_MS,
}

/**
 * The cards that the members, taken together, are most likely to have forgotten, one per note. So a fading card comes
 * before a new one, new ones come in the deck's order, and those that are fresh in mind come last.
 *
 * In a group with a preset, the choice must not give away a taker's miss. Only the misses that the whole chat may learn
 * count, a card with none to disclose goes to the back of the line, and the cards are asked in the deck's order.
 */
export async function forgottenCards(
  { tx, now }: Scope,
  { rules }: Group,
  { groupId, deckId, size }: Schedule,
): Promise<CardKey[]> {
  const isGuarded = rules.preset !== null
  const members = membersIn(groupId)
  const answers = await lastAnswers({ tx, now }, groupId)
  const disclosed = groupBy(disclose(WHOLE_CHAT, answers).totals, ({ item }) => item)
  const lately = [...groupBy(answers, ({ item }) => item)].map(([note, given]) => {
    const totals = disclosed.get(note)
    const misses = isGuarded
      ? totals && sum(totals.map((total) => total.misses))
      : given.filter(({ isRight }) => !isRight).length
    return { note, drill: given[0]?.drillId, takers: given.map(({ learnerId }) => learnerId), misses }
  })
  const daysSince = sql`greatest(0, extract(epoch from ${now} - reviewed_at)::float8 / 86400)`
  // FSRS's forgetting curve with one decay for everyone: recall is 90% after `stability` days.
  const forgotten = sql`case when hold = 'learned' then 0 else 1 - (1 + ${daysSince} / stability * 19 / 81) ^ -0.5 end`
  const { rows } = await sql<CardKey>`
    with cards as (
      select id as note_id, slot from notes, unnest(studied_slots(gaps, false, 'forward')) as slot
      where deck_id = ${deckId} and deleted_at is null and (slot > 0 or back <> '')
    ), lately as (
      select note as note_id, drill, takers, misses
      from jsonb_to_recordset(${JSON.stringify(lately)}::jsonb) as given (note bigint, drill bigint, takers bigint[], misses int)
    ), fading as (
      select note_id, slot, sum(${forgotten} - ${NEED.whenDue}) as need
      from memories join cards using (note_id, slot) left join lately using (note_id)
      where learner_id in (${members}) and reviewed_at is not null and stability > 0
        and (takers is null or learner_id = any(takers))
      group by note_id, slot
    )
    select note_id, slot from (
      select distinct on (note_id) note_id, slot, case when misses is null then drill end as last_drill,
        case when drill is not null and misses is null then ${-NEED.whenDue}::float8
          else coalesce(fading.need, 0) + coalesce(misses, 0) * ${NEED.miss}::float8 end as total
      from cards left join fading using (note_id, slot) left join lately using (note_id)
      order by note_id, total desc, slot
    ) as neediest
    order by total desc, last_drill, note_id limit ${size}`.execute(tx)
  return isGuarded ? rows.toSorted((a, b) => a.noteId - b.noteId) : rows
}

function membersIn(groupId: GroupId): RawBuilder<unknown> {
  return sql`select learner_id from group_members where group_id = ${groupId} and role not in ('applicant', 'banned')`
}

/** The members' answers to each note in the last drill that asked it. */
async function lastAnswers(
  { tx, now }: Pick<Scope, 'tx' | 'now'>,
  groupId: GroupId,
): Promise<(Answer & { drillId: DrillId })[]> {
  const { rows } = await sql<Answer & { drillId: DrillId }>`
    select drill_id, ${ANSWER_COLUMNS} from (
      select drill_answers.*, is_closed, rank() over (partition by note_id order by drill_id desc) as recency
      from drill_answers join drills on drills.id = drill_id
      where group_id = ${groupId} and closes_at > ${later(now, -NEED.latelyMs)} and learner_id in (${membersIn(groupId)})
    ) as answers
    where recency = 1`.execute(tx)
  return rows
}
