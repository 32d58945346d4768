import { sql } from 'kysely'
import { FORWARD, REVERSE } from './cards.ts'

/** `probed` bounds the work in a deck where one caption heads thousands of pictures. */
const TWINS = { probed: 8, shown: 3 }

/** Asked for in the key's order, so that no other index is chosen while a new deck has no statistics. */
function answersOfTwins(asked: 'front' | 'back', answer: 'front' | 'back') {
  const [key, media] = [sql.raw(`${asked}_key`), sql.lit(`${asked}Media`)]
  return sql`array(
    select distinct twin.${sql.raw(answer)} from (
      select other.id, other.deck_id, other.front, other.back, other.details from notes as other
      where (other.deck_id, other.${key}) >= (notes.deck_id, notes.${key}) and other.deleted_at is null
      order by other.deck_id, other.${key}
      limit ${sql.lit(TWINS.probed)}
    ) as twin
    where twin.deck_id = notes.deck_id and twin.id <> notes.id
      and twin.${sql.raw(asked)} = coalesce(marks.${sql.raw(asked)}, notes.${sql.raw(asked)})
      and twin.details -> ${media} is not distinct from notes.details -> ${media}
      and twin.${sql.raw(answer)} not in ('', notes.${sql.raw(answer)})
    order by 1 limit ${sql.lit(TWINS.shown)})`
}

/** The answers of the deck's other notes that show the same prompt as `card`. For a query of `studiedCards`. */
export const OTHER_ANSWERS_COLUMN = sql<string[]>`case card.slot
  when ${sql.lit(FORWARD)} then ${answersOfTwins('front', 'back')}
  when ${sql.lit(REVERSE)} then ${answersOfTwins('back', 'front')}
  else '{}' end`.as('otherAnswers')
