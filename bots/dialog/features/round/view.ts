import type { Round } from '../../../../core/study/round.ts'
import type { Button } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { ScreenSpec, Text } from '../../widgets/compose.ts'

/** What sets one kind of round apart on screen. Questions look the same in all. */
export interface RoundView<Extra = unknown> {
  readonly kind: string
  /** Says where the learner is, over each question. */
  header(context: DialogScope, round: Round<Extra>): Text[]
  summary(context: DialogScope, round: Round<Extra>): Promise<ScreenSpec> | ScreenSpec
  /** Replaces the last row under a question. */
  controls?(context: DialogScope, round: Round<Extra>): Button[]
  /** The marks come only at the end. */
  readonly hidesVerdicts?: boolean
}
