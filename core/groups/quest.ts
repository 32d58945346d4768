import { recordQuestEvent, setQuestEventPossible } from '../habits/quests/today.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { startOfToday } from '../scheduling/queues.ts'
import { listGroups } from './group.ts'
import type { WeekProgress } from './milestones.ts'

/** The group quest is assigned only to someone who is in a group that pays coins. */
export async function offerGroupQuest(actor: LearnerScope): Promise<void> {
  const hasGroup = (await listGroups(actor)).some((group) => !group.archivedAt && group.rules.coins)
  await setQuestEventPossible(actor, 'group', hasGroup)
}

/** The quest is completed by viewing the group's week after earning XP that day, so answers need no extra query. */
export async function recordWeekViewed(actor: LearnerScope, { rows }: WeekProgress): Promise<void> {
  const reachedAt = rows.find(({ learnerId }) => learnerId === actor.learner.id)?.reachedAt
  if (reachedAt && reachedAt >= startOfToday(actor)) await recordQuestEvent(actor, 'group')
}
