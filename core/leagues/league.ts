import { type RawBuilder, sql } from 'kysely'
import type { DeckId, GroupId, LearnerId } from '../../db/ids.ts'
import { assignedDecks } from '../groups/assigned.ts'
import { groupOfChat } from '../groups/chats.ts'
import { findGroup, type Group, loadGroup, ROLES } from '../groups/group.ts'
import type { Rules } from '../groups/rules.ts'
import type { ChatKey } from '../learners/chats.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { nicknameIn } from '../learners/nickname.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { findPlayer } from './players.ts'

/** The league of the whole installation, for those who opt in. */
export const OPEN_LEAGUE = { id: null } as const

export type League = Group | typeof OPEN_LEAGUE

export interface Entrant {
  readonly learnerId: LearnerId
  /** The name that they go by in this league. */
  readonly name: string
  readonly since: Date
  readonly takesMessages: boolean
}

/** The one way to a league for a person. A group's can also be seen by anyone in a `chat` that is bound to it. */
export async function loadLeague(actor: LearnerScope, id: GroupId | null, chat?: ChatKey): Promise<League | Refusal> {
  if (id === null) return (await findPlayer(actor)) ? OPEN_LEAGUE : refuse('league-not-joined')
  const here = chat && (await groupOfChat(actor, chat))
  if (here?.id !== id) return loadGroup(actor, id, 'take-part')
  return here.archivedAt ? refuse('group-archived') : here
}

/** Checks no rights: for jobs and notices. */
export async function findLeague(scope: Scope, id: GroupId | null): Promise<League | undefined> {
  return id === null ? OPEN_LEAGUE : findGroup(scope, id)
}

export function rulesOf({ installation }: Scope, league: League): Pick<Rules, 'timeZone' | 'table' | 'ranking'> {
  return league.id === null ? { timeZone: installation.timeZone, table: 'full', ranking: true } : league.rules
}

/** None where all XP counts. */
export async function countedDecks(scope: Scope, league: League): Promise<DeckId[] | undefined> {
  if (league.id === null || !league.rules.onlyAssignedDecks) return undefined
  return (await assignedDecks(scope, league.id)).map((deck) => deck.id)
}

/** Not `is not distinct from`, which no index serves. */
export function isOf({ id }: { id: GroupId | null }): RawBuilder<boolean> {
  return id === null ? sql`group_id is null` : sql`group_id = ${id}`
}

/** A subquery for who is in the league and was there `before` an instant. Anyone suspended or nameless is left out. */
export function entrants({ now }: Scope, league: League, before: Date): RawBuilder<Entrant> {
  const roll =
    league.id === null
      ? sql`select learner_id, since, takes_messages from league_players`
      : sql`select learner_id, since, takes_messages from group_members
          where group_id = ${league.id} and role = any(${ROLES})`
  const name = league.id === null ? nicknameIn('learners') : sql`learners.name`
  return sql`(
    select learner_id, ${name} as name, since, takes_messages, time_zone
    from (${roll}) roll join learners on learners.id = learner_id
    where since < ${before} and ${name} is not null and (suspended_until is null or suspended_until <= ${now}))`
}

export async function tierOf({ tx }: Scope, league: League, learnerId: LearnerId): Promise<number> {
  const row = await tx
    .selectFrom('leagueTiers')
    .select('tier')
    .where(isOf(league))
    .where('learnerId', '=', learnerId)
    .executeTakeFirst()
  return row?.tier ?? 0
}
