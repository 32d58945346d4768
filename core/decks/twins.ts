import { sql } from 'kysely'
import { FORWARD, REVERSE } from './cards.ts'

/** `probed` bounds the work in a deck where one caption heads thousands of pictures. */
const TWINS = { probed: 20, shown: 3 }

function answersOfTwins(asked: 'front' | 'back', answer: 'front' | 'back') {
  const [key, media] = [sql.raw(`${asked}_key`), sql.lit(`${asked}Media`)]
  return sql`array(
    select distinct twin.${sql.raw(answer)} from (
      select other.front, other.back, other.details from notes as other
      where other.deck_id = notes.deck_id and other.${key} = notes.${key} and other.deleted_at is null
        and other.id <> notes.id
      limit ${sql.lit(TWINS.probed)}
    ) as twin
    where twin.${sql.raw(asked)} = coalesce(marks.${sql.raw(asked)}, notes.${sql.raw(asked)})
      and twin.details -> ${media} is not distinct from notes.details -> ${media}
      and twin.${sql.raw(answer)} not in ('', notes.${sql.raw(answer)})
    order by 1 limit ${sql.lit(TWINS.shown)})`
}

/** The answers of the deck's other notes that show the same prompt as `card`. For a query of `studiedCards`. */
export const OTHER_ANSWERS_COLUMN = sql<string[]>`case card.slot
  when ${sql.lit(FORWARD)} then ${answersOfTwins('front', 'back')}
  when ${sql.lit(REVERSE)} then ${answersOfTwins('back', 'front')}
  else '{}' end`.as('otherAnswers')
