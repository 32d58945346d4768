import { zoneOf } from '../../../../core/learners/learner.ts'
import { isBan } from '../../../../core/moderation/sanctions.ts'
import { type Refusal, refuse } from '../../../../core/refusal.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { momentText } from './lines.ts'

/** Tells a suspended learner until when, and why. */
export function suspension(context: DialogScope): Refusal {
  const { t, learner, now } = context
  const until = learner.suspendedUntil ?? now
  const reason = t(`reason-${learner.suspensionReason ?? 'other'}`)
  if (isBan(until)) return refuse('banned', { reason })
  return refuse('suspended-until', { reason, until: momentText(t, until, zoneOf(context)) })
}
