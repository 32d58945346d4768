import type { LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { later, MINUTE_MS } from '../../lib/clock.ts'
import { loadPage, type Page } from '../paging.ts'
import type { Act } from './acts.ts'
import type { OperatorScope } from './operator-scope.ts'

/** An act less the learner's id, which has a column of its own. */
type LoggedAct = Act extends infer Each ? (Each extends Act ? Omit<Each, 'learnerId'> : never) : never

export interface AuditEntry {
  readonly id: number
  readonly act: LoggedAct
  readonly at: Date
  readonly isFromConsole: boolean
  /** These are null once that person has deleted their account. */
  readonly operatorName: string | null
  readonly learnerId: LearnerId | null
  readonly learnerName: string | null
}

const DOUBLE_TAP_MS = MINUTE_MS

function entries({ tx }: OperatorScope) {
  return tx
    .selectFrom('auditLog')
    .leftJoin('learners as operators', 'operators.id', 'operatorId')
    .leftJoin('learners', 'learners.id', 'learnerId')
    .select(['auditLog.id', 'act', 'at', 'isFromConsole', 'learnerId'])
    .select(['operators.name as operatorName', 'learners.name as learnerName'])
    .orderBy('auditLog.id', 'desc')
    .$narrowType<{ act: LoggedAct }>()
}

export async function record(
  operatorScope: OperatorScope,
  act: LoggedAct,
  learnerId: LearnerId | null,
): Promise<AuditEntry> {
  const { tx, now, operator } = operatorScope
  const { id } = await tx
    .insertInto('auditLog')
    .values({ operatorId: operator?.learner.id, isFromConsole: !operator, learnerId, act: json(act), at: now })
    .returning('id')
    .executeTakeFirstOrThrow()
  return entries(operatorScope).where('auditLog.id', '=', id).executeTakeFirstOrThrow()
}

/** Whether the operator did exactly this a moment ago, as with a double tap. CLI commands never count as repeats. */
export async function isRepeat(
  { tx, now, operator }: OperatorScope,
  act: LoggedAct,
  learnerId: LearnerId,
): Promise<boolean> {
  if (!operator) return false
  const own = tx.selectFrom('auditLog').select('id').where('operatorId', '=', operator.learner.id)
  const same = await own
    .where('id', '=', own.orderBy('id', 'desc').limit(1))
    .where((entry) => entry.and({ learnerId, act: json(act) }))
    .where('at', '>', later(now, -DOUBLE_TAP_MS))
    .executeTakeFirst()
  return same !== undefined
}

/** The latest first. */
export async function pageOfAudit(
  operatorScope: OperatorScope,
  { index, size, learnerId }: { index: number; size: number; learnerId?: LearnerId },
): Promise<Page<AuditEntry>> {
  const listed = learnerId ? entries(operatorScope).where('learnerId', '=', learnerId) : entries(operatorScope)
  const { total } = await listed
    .clearSelect()
    .clearOrderBy()
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  return loadPage({ index, size, total }, (offset, limit) => listed.offset(offset).limit(limit).execute())
}
