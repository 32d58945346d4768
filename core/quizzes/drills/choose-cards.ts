import { sql } from 'kysely'
import { DAY_MS, later } from '../../../lib/clock.ts'
import type { CardKey } from '../../decks/cards.ts'
import { SMALLEST_SAMPLE } from '../../groups/disclosure.ts'
import type { Group } from '../../groups/group.ts'
import type { Scope } from '../../scope.ts'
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
 * In a group with a preset, the choice must not give away a taker's miss: a card that few took last time goes to the back
 * of the line whatever they answered, and the cards are asked in the deck's order.
 */
export async function forgottenCards(
  { tx, now }: Scope,
  { rules }: Group,
  { groupId, deckId, size }: Schedule,
): Promise<CardKey[]> {
  const isGuarded = rules.preset !== null
  const members = sql`select learner_id from group_members where group_id = ${groupId} and role not in ('applicant', 'banned')`
  const daysSince = sql`greatest(0, extract(epoch from ${now} - reviewed_at)::float8 / 86400)`
  // FSRS's forgetting curve with one decay for everyone: recall is 90% after `stability` days.
  const forgotten = sql`case when hold = 'learned' then 0 else 1 - (1 + ${daysSince} / stability * 19 / 81) ^ -0.5 end`
  const { rows } = await sql<CardKey>`
    with cards as (
      select id as note_id, slot from notes, unnest(studied_slots(gaps, false, 'forward')) as slot
      where deck_id = ${deckId} and deleted_at is null and (slot > 0 or back <> '')
    ), lately as (
      select note_id, learner_id, is_right, drill_id from (
        select drill_answers.*, rank() over (partition by note_id order by drill_id desc) as recency
        from drill_answers join drills on drills.id = drill_id
        where group_id = ${groupId} and closes_at > ${later(now, -NEED.latelyMs)} and learner_id in (${members})
      ) as answers
      where recency = 1
    ), fading as (
      select note_id, slot, sum(${forgotten} - ${NEED.whenDue}) as need
      from memories join cards using (note_id, slot)
      where learner_id in (${members}) and reviewed_at is not null and stability > 0
        and (note_id not in (select note_id from lately) or (note_id, learner_id) in (select note_id, learner_id from lately))
      group by note_id, slot
    ), missed as (
      select note_id, count(*) * ${NEED.miss}::float8 as need from lately where not is_right group by note_id
    ), few as (
      select note_id, max(drill_id) as last_drill from lately
      group by note_id having count(*) < ${isGuarded ? SMALLEST_SAMPLE : 0}
    )
    select note_id, slot from (
      select distinct on (note_id) note_id, slot, last_drill,
        case when last_drill is null then coalesce(fading.need, 0) + coalesce(missed.need, 0)
          else ${-NEED.whenDue}::float8 end as total
      from cards left join fading using (note_id, slot) left join missed using (note_id) left join few using (note_id)
      order by note_id, total desc, slot
    ) as neediest
    order by total desc, last_drill, note_id limit ${size}`.execute(tx)
  return isGuarded ? rows.toSorted((a, b) => a.noteId - b.noteId) : rows
}
