import { alarmRules } from '../alarms/quiz.ts'
import { drillRules } from '../quizzes/drills/round.ts'
import type { RoundRules } from '../study/round.ts'
import { cramRules } from '../study/rounds/cram.ts'
import { examRules } from '../study/rounds/exam.ts'
import { GAME_NAMES, gameRules } from '../study/rounds/games.ts'
import { lessonRules } from '../study/rounds/lesson.ts'
import { testRules, weakRules } from '../study/rounds/practice.ts'
import { reviewRules } from '../study/rounds/review.ts'

export const ROUND_KINDS: readonly RoundRules[] = [
  reviewRules,
  examRules,
  cramRules,
  weakRules,
  testRules,
  lessonRules,
  alarmRules,
  drillRules,
  ...GAME_NAMES.map(gameRules),
]

export function rulesOf({ kind }: { kind: string }): RoundRules {
  const rules = ROUND_KINDS.find((known) => known.kind === kind)
  if (!rules) throw new Error(`No rules for a round of kind ${kind}`)
  return rules
}
