import { type RawBuilder, sql } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import { findGroup, type Group } from '../groups/group.ts'
import { type Member, membersOf } from '../groups/members.ts'
import { habitSummariesOf } from '../habits/summary.ts'
import { nicknameIn } from '../learners/nickname.ts'
import { NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'
import type { OperatorScope } from './operator-scope.ts'
import { type ReporterRecord, recordOfReporter } from './reporting.ts'

const MOST_FOUND = 20

export interface Named<Id> {
  readonly id: Id
  readonly name: string
}

/** What an operator needs in order to judge someone, and nothing of what they study. */
export interface LearnerDetails extends Named<LearnerId> {
  readonly nickname: string | null
  /** As `OPERATORS` names them. */
  readonly accounts: string[]
  readonly xp: number
  /** None unless it is running. */
  readonly suspendedUntil: Date | null
  readonly warnings: number
  readonly openFlags: number
  readonly reporting: ReporterRecord
}

const ACCOUNT_NAME = sql<string>`concat_ws(':', platform, nullif(workspace, ''), user_id)`

/** By id, account, or part of a name or nickname. With no text, those who are suspended or banned. */
export function findLearners({ tx, now }: OperatorScope, text: string): Promise<Named<LearnerId>[]> {
  const matches = sql<boolean>`(${isCalled(text, sql`concat_ws(E'\n', name, ${nicknameIn('learners')})`)}
    or id in (select learner_id from accounts where ${ACCOUNT_NAME} = ${text}))`
  const query = tx.selectFrom('learners').select(['id', 'name'])
  return (text ? query.where(matches) : query.where('suspendedUntil', '>', now))
    .orderBy(sql`id::text = ${text}`, 'desc')
    .orderBy('id', 'desc')
    .limit(MOST_FOUND)
    .execute()
}

export async function loadLearnerDetails(
  operatorScope: OperatorScope,
  id: LearnerId,
): Promise<LearnerDetails | Refusal> {
  const row = await operatorScope.tx
    .selectFrom('learners')
    .select(['id', 'name', nicknameIn('learners').as('nickname')])
    .select([
      sql<Date | null>`case when suspended_until > ${operatorScope.now} then suspended_until end`.as('suspendedUntil'),
      sql<string[]>`array(select ${ACCOUNT_NAME} from accounts where learner_id = ${id} order by id)`.as('accounts'),
      sql<number>`(select count(*) from audit_log where learner_id = ${id} and act ->> 'kind' = 'warn')`.as('warnings'),
      sql<number>`(select count(*) from xp_flags where learner_id = ${id} and dismissed_at is null)`.as('openFlags'),
    ])
    .where('id', '=', id)
    .executeTakeFirst()
  if (!row) return refuse('no-such-learner')
  return {
    ...row,
    xp: (await habitSummariesOf(operatorScope, [id]))(id).xp,
    reporting: await recordOfReporter(operatorScope, id),
  }
}

/** By id or part of a name, the newest first. */
export function findGroups({ tx }: OperatorScope, text: string): Promise<Named<GroupId>[]> {
  const found = tx.selectFrom('groups').select(['id', 'name']).where(isCalled(text, sql`name`))
  return found.orderBy(sql`id::text = ${text}`, 'desc').orderBy('id', 'desc').limit(MOST_FOUND).execute()
}

export async function loadRoster(
  operatorScope: OperatorScope,
  id: GroupId,
): Promise<{ group: Group; members: Member[] } | NotFound> {
  const group = await findGroup(operatorScope, id)
  return group ? { group, members: await membersOf(operatorScope, id) } : NOT_FOUND
}

function isCalled(text: string, names: RawBuilder<unknown>): RawBuilder<boolean> {
  return sql`(id::text = ${text} or strpos(lower(${names}), lower(${text})) > 0)`
}
