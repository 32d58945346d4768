import type { Selectable } from 'kysely'
import type { AlarmId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { AlarmTables } from '../../db/tables/alarms.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'

export type Alarm = Selectable<AlarmTables['alarms']>

function ownAlarms({ tx, learner }: LearnerScope) {
  return tx.selectFrom('alarms').selectAll().where('learnerId', '=', learner.id)
}

export function listAlarms(actor: LearnerScope): Promise<Alarm[]> {
  return ownAlarms(actor).orderBy('time').orderBy('id').execute()
}

export async function loadAlarm(actor: LearnerScope, id: AlarmId): Promise<Alarm | NotFound> {
  return (await ownAlarms(actor).where('id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

export function insertAlarm({ tx }: LearnerScope, alarm: Omit<Alarm, 'id'>): Promise<Alarm> {
  return tx.insertInto('alarms').values(toRow(alarm)).returningAll().executeTakeFirstOrThrow()
}

export async function saveAlarm({ tx }: LearnerScope, alarm: Alarm): Promise<Alarm> {
  const { id, ...columns } = alarm
  await tx.updateTable('alarms').set(toRow(columns)).where('id', '=', id).execute()
  return alarm
}

function toRow({ weekdays, deckIds, noteIds, codeIds, ...plain }: Omit<Alarm, 'id'>) {
  return { ...plain, weekdays: json(weekdays), deckIds: json(deckIds), noteIds: json(noteIds), codeIds: json(codeIds) }
}
