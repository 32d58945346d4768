import { recordQuestEvent, setQuestEventPossible } from '../habits/quests/today.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { startOfToday } from '../scheduling/queues.ts'
import { listGroups } from './group.ts'
import type { WeekProgress } from './milestones.ts'

/** The group quest is dealt only to someone who has a group to do it in. */
export async function offerGroupQuest(actor: LearnerScope): Promise<void> {
  const hasGroup = (await listGroups(actor)).some((group) => !group.archivedAt)
  await setQuestEventPossible(actor, 'group', hasGroup)
}

/** It is done by looking at the group's week after adding to it that day, which asks nothing of an answer. */
export async function noteLookAtWeek(actor: LearnerScope, { rows }: WeekProgress): Promise<void> {
  const reachedAt = rows.find(({ learnerId }) => learnerId === actor.learner.id)?.reachedAt
  if (reachedAt && reachedAt >= startOfToday(actor)) await recordQuestEvent(actor, 'group')
}
