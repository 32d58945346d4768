import type { Round } from '../../../core/study/round.ts'
import { alarmLook } from '../alarms/look.ts'
import { drillLook } from '../drills/look.ts'
import { lessonLook } from '../learn/look.ts'
import { gameLooks } from '../play/look.ts'
import { reviewLook, testLook, weakLook } from '../review/look.ts'
import type { Look } from './look.ts'

const LOOKS: readonly Look[] = [reviewLook, weakLook, testLook, lessonLook, alarmLook, drillLook, ...gameLooks]

export function lookOf({ kind }: Round): Look {
  const look = LOOKS.find((known) => known.kind === kind)
  if (!look) throw new Error(`No look for a round of kind ${kind}`)
  return look
}
