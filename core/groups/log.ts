import { sql } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { loadPage, type Page } from '../paging.ts'
import type { Scope } from '../scope.ts'
import { type MyGroup, may } from './group.ts'
import type { Rules } from './rules.ts'

export type PersonEvent =
  'approved' | 'declined' | 'removed' | 'banned' | 'unbanned' | 'promoted' | 'demoted' | 'new-owner'

export type GroupEvent =
  | { kind: 'rule'; rule: keyof Rules; from: Rules[keyof Rules]; to: Rules[keyof Rules] }
  | { kind: 'renamed' | 'assigned' | 'unassigned' | 'bound' | 'unbound'; name: string }
  | {
      kind:
        | 'archived'
        | 'restored'
        | 'announced'
        | 'revoked'
        | 'described'
        | 'listed'
        | 'unlisted'
        | 'hid'
        | 'dismissed'
        | PersonEvent
    }

export interface LogEntry {
  readonly event: GroupEvent
  readonly by: string | null
  readonly about: string | null
  readonly at: Date
}

/** Other events, about a person or about the group's other chats, are for moderators alone. */
const OPEN_TO_MEMBERS: readonly GroupEvent['kind'][] = [
  'rule',
  'renamed',
  'assigned',
  'unassigned',
  'new-owner',
  'archived',
  'restored',
  'described',
  'listed',
  'unlisted',
]

/** With an actor, the entry is attributed to them. */
export async function record(
  scope: Scope | LearnerScope,
  groupId: GroupId,
  event: GroupEvent,
  aboutId?: LearnerId,
): Promise<void> {
  const byId = 'learner' in scope ? scope.learner.id : null
  await scope.tx
    .insertInto('groupLog')
    .values({ groupId, byId, aboutId, event: json(event), at: scope.now })
    .execute()
}

/** How many events with these fields there have been from `since` on. */
export async function countEvents(
  { tx }: Scope,
  groupId: GroupId,
  like: Partial<GroupEvent>,
  { since, aboutId }: { since: Date; aboutId?: LearnerId },
): Promise<number> {
  const rows = await tx
    .selectFrom('groupLog')
    .select('id')
    .where((entry) => entry.and({ groupId, ...(aboutId && { aboutId }) }))
    .where('at', '>=', since)
    .where('event', '@>', json(like))
    .execute()
  return rows.length
}

/** The latest first. */
export async function pageOfLog({ tx }: Scope, group: MyGroup, index: number, size: number): Promise<Page<LogEntry>> {
  const entries = tx
    .selectFrom('groupLog')
    .where('groupId', '=', group.id)
    .$if(!may(group, 'see-people'), (query) => query.where(sql<boolean>`event->>'kind' = any(${OPEN_TO_MEMBERS})`))
  const { total } = await entries.select(sql<number>`count(*)`.as('total')).executeTakeFirstOrThrow()
  return loadPage({ index, size, total }, (offset, limit) =>
    entries
      .leftJoin('learners as doer', 'doer.id', 'byId')
      .leftJoin('learners as subject', 'subject.id', 'aboutId')
      .select(['event', 'at', 'doer.name as by', 'subject.name as about'])
      .$narrowType<{ event: GroupEvent }>()
      .orderBy('groupLog.id', 'desc')
      .offset(offset)
      .limit(limit)
      .execute(),
  )
}
