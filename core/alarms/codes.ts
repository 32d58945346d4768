import { createHash, randomBytes } from 'node:crypto'
import type { Selectable } from 'kysely'
import type { AlarmId } from '../../db/ids.ts'
import type { AlarmTables } from '../../db/tables/alarms.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'
import { type Alarm, listAlarms, loadAlarm, saveAlarm } from './alarm-store.ts'
import { ALARM_LIMITS, changeAlarm, ticked } from './alarms.ts'
import type { PhotoPurpose } from './job-kinds.ts'
import { openRings, quietFor, updateRing } from './ring-store.ts'
import { awaitsCode, loadRinging } from './ringing.ts'

export type Code = Selectable<AlarmTables['alarmCodes']>

export const CODE_LIMITS = { perLearner: 5, perAlarm: 3, nameCharacters: ALARM_LIMITS.labelCharacters }

export function listCodes({ tx, learner }: LearnerScope): Promise<Code[]> {
  return tx.selectFrom('alarmCodes').selectAll().where('learnerId', '=', learner.id).orderBy('id').execute()
}

export async function loadCode(actor: LearnerScope, id: number): Promise<Code | NotFound> {
  return (await listCodes(actor)).find((code) => code.id === id) ?? NOT_FOUND
}

export async function requireCode(
  actor: LearnerScope,
  id: AlarmId,
  codeId: number,
  isOn: boolean,
): Promise<Alarm | Refusal> {
  const code = await loadCode(actor, codeId)
  if (isRefusal(code)) return code
  const limit = CODE_LIMITS.perAlarm
  return changeAlarm(actor, id, (alarm) => {
    const codeIds = ticked(alarm.codeIds, codeId, isOn)
    return codeIds.length > limit ? refuse('too-many-alarm-codes', { limit }) : { codeIds }
  })
}

/** A new code of the bot's own, for the learner to print. */
export function makeCode(actor: LearnerScope, alarmId: AlarmId, name: string): Promise<Code | Refusal> {
  const text = `deckhand-${randomBytes(8).toString('hex')}`
  return register(actor, alarmId, { name, digest: digestOf(text), printable: text })
}

export async function renameCode(actor: LearnerScope, id: number, name: string): Promise<void> {
  const { tx, learner } = actor
  await tx.updateTable('alarmCodes').set({ name }).where('id', '=', id).where('learnerId', '=', learner.id).execute()
}

export async function deleteCode(actor: LearnerScope, id: number): Promise<void> {
  await actor.tx.deleteFrom('alarmCodes').where('id', '=', id).where('learnerId', '=', actor.learner.id).execute()
  for (const alarm of await listAlarms(actor)) {
    if (alarm.codeIds.includes(id)) await saveAlarm(actor, { ...alarm, codeIds: ticked(alarm.codeIds, id, false) })
  }
}

export async function ringsAwaitingCode(actor: LearnerScope): Promise<{ ringId: number; codeIds: number[] }[]> {
  const waiting = []
  for (const { id } of await openRings(actor)) {
    const ringing = await loadRinging(actor, id)
    if (!isRefusal(ringing) && awaitsCode(ringing)) waiting.push({ ringId: id, codeIds: ringing.alarm?.codeIds ?? [] })
  }
  return waiting
}

/** `texts` are what the codes in a photo say. One photo serves every ring that is waiting for it. */
export async function takePhoto(
  actor: LearnerScope,
  purpose: PhotoPurpose,
  texts: readonly string[],
): Promise<Refusal | undefined> {
  const digests = texts.map(digestOf)
  const [digest] = digests
  if (!digest) return refuse('no-code-seen')
  if ('alarmId' in purpose) {
    const code = await register(actor, purpose.alarmId, { name: purpose.name, digest, printable: null })
    return isRefusal(code) ? code : undefined
  }
  const seen = (await listCodes(actor)).filter((code) => digests.includes(code.digest))
  const waiting = await ringsAwaitingCode(actor)
  const opened = waiting.filter(({ codeIds }) => seen.some(({ id }) => codeIds.includes(id)))
  for (const { ringId } of opened) await updateRing(actor, ringId, { ...quietFor(actor), isScanned: true })
  const stillWaits = waiting.some((ring) => ring.ringId === purpose.ringId && !opened.includes(ring))
  return stillWaits ? refuse('wrong-code') : undefined
}

/** The alarm asks for the code from now on, if it has room for another. */
async function register(
  actor: LearnerScope,
  alarmId: AlarmId,
  facts: Omit<Code, 'id' | 'learnerId'>,
): Promise<Code | Refusal> {
  const alarm = await loadAlarm(actor, alarmId)
  if (isRefusal(alarm)) return alarm
  const codes = await listCodes(actor)
  const known = codes.find(({ digest }) => digest === facts.digest)
  if (!known && codes.length >= CODE_LIMITS.perLearner)
    return refuse('too-many-codes', { limit: CODE_LIMITS.perLearner })
  const code =
    known ??
    (await actor.tx
      .insertInto('alarmCodes')
      .values({ ...facts, learnerId: actor.learner.id })
      .returningAll()
      .executeTakeFirstOrThrow())
  if (alarm.codeIds.length < CODE_LIMITS.perAlarm) await requireCode(actor, alarmId, code.id, true)
  return code
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}
