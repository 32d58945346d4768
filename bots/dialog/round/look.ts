import type { Round } from '../../../core/study/round.ts'
import type { Sketch, Text } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { Button } from '../screen.ts'

/** What sets one kind of round apart on screen. Questions look the same in all. */
export interface Look<Extra = unknown> {
  readonly kind: string
  /** Says where the learner is, over each question. */
  header(context: Context, round: Round<Extra>): Text[]
  summary(context: Context, round: Round<Extra>): Promise<Sketch> | Sketch
  /** Takes the place of the last row under a question. */
  controls?(context: Context, round: Round<Extra>): Button[]
  /** The marks come only at the end. */
  readonly hidesVerdicts?: boolean
}
