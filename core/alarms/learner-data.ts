import type { LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { LearnerData } from '../learners/learner-data.ts'
import { listAlarms, saveAlarm } from './alarm-store.ts'
import { listCodes } from './codes.ts'
import { ownRings } from './ring-store.ts'
import { rescheduleAlarms } from './schedule.ts'

const TABLES = ['alarms', 'alarmCodes', 'alarmRings'] as const

export const alarmsData: LearnerData = {
  tables: TABLES,
  async merge(into, from) {
    const keptIds = await dropTwinCodes(into, from)
    for (const table of TABLES) {
      await into.tx.updateTable(table).set({ learnerId: into.learner.id }).where('learnerId', '=', from).execute()
    }
    for (const alarm of await listAlarms(into)) {
      await saveAlarm(into, { ...alarm, codeIds: alarm.codeIds.map((id) => keptIds.get(id) ?? id) })
    }
    await rescheduleAlarms(into)
  },
  export: async (actor) => ({
    alarms: await listAlarms(actor),
    alarmCodes: await listCodes(actor),
    alarmHistory: await ownRings(actor).orderBy('dueAt').execute(),
  }),
}

/** Where both learners registered the same code, deletes one and maps its id to the one that is kept. */
async function dropTwinCodes({ tx, learner }: LearnerScope, from: LearnerId): Promise<Map<number, number>> {
  const twins = await tx
    .deleteFrom('alarmCodes as gone')
    .using('alarmCodes as kept')
    .where('gone.learnerId', '=', from)
    .where('kept.learnerId', '=', learner.id)
    .whereRef('gone.digest', '=', 'kept.digest')
    .returning(['gone.id as goneId', 'kept.id as keptId'])
    .execute()
  return new Map(twins.map(({ goneId, keptId }) => [goneId, keptId]))
}
