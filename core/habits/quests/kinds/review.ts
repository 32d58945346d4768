import { type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 1, min: 5, max: 100 }

export const review: QuestKind = {
  name: 'review',
  deed: 'reviewed',
  turn: 'daily',
  size: (situation) => sized(situation, SIZE),
  room: ({ due }) => due,
}
