import type { Counters, Quest } from '../../../db/tables/habits.ts'
import { type Random, shuffled } from '../../../lib/random.ts'
import { readTowards } from '../goal.ts'
import type { Availability, QuestKind } from './kind.ts'
import { accuracy } from './kinds/accuracy.ts'
import { cards } from './kinds/cards.ts'
import { community } from './kinds/community.ts'
import { game } from './kinds/game.ts'
import { goal } from './kinds/goal.ts'
import { group } from './kinds/group.ts'
import { learn } from './kinds/learn.ts'
import { minutes } from './kinds/minutes.ts'
import { photo } from './kinds/photo.ts'
import { review } from './kinds/review.ts'
import { weak } from './kinds/weak.ts'

const QUEST_KINDS: readonly QuestKind[] = [
  learn,
  review,
  game,
  accuracy,
  weak,
  group,
  community,
  photo,
  goal,
  cards,
  minutes,
]

export const QUESTS_A_DAY = 3

export function kindOf(quest: Quest): QuestKind {
  const kind = QUEST_KINDS.find(({ name }) => name === quest.kind)
  if (!kind) throw new Error(`No quest is called ${quest.kind}`)
  return kind
}

function doneOf({ event }: QuestKind, tallies: Counters): number {
  return event === 'minutes' ? readTowards({ unit: 'minutes' }, tallies) : (tallies[event] ?? 0)
}

export function progressOf(quest: Quest, tallies: Counters): number {
  return Math.min(quest.target, doneOf(kindOf(quest), tallies))
}

/** Fills the day's quest slots. A quest that can no longer be finished is replaced by one that can. */
export function chooseQuests(
  held: readonly Quest[],
  tallies: Counters,
  availability: Availability,
  random: Random,
): Quest[] {
  const reach = (kind: QuestKind): number => doneOf(kind, tallies) + kind.room(availability)
  const ofRotation = (rotation: QuestKind['rotation']): QuestKind[] =>
    QUEST_KINDS.filter((kind) => kind.rotation === rotation)
  // A kind that this installation cannot offer does not change the order of the others.
  const varied = ofRotation('varied').filter((kind) => kind !== photo || availability.hasVision)
  const candidates = [...ofRotation('daily'), ...shuffled(varied, random), ...ofRotation('spare')]
    .filter((kind) => reach(kind) > 0 && !held.some((quest) => quest.kind === kind.name))
    .map((kind) => ({ kind: kind.name, target: Math.min(kind.size(availability), reach(kind)), paid: false }))
  return Array.from({ length: QUESTS_A_DAY }, (_, place) => held[place]).flatMap((quest) =>
    quest && (quest.paid || reach(kindOf(quest)) >= quest.target) ? quest : (candidates.shift() ?? quest ?? []),
  )
}
