import { type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 1, min: 5, max: 100 }

export const review: QuestKind = {
  name: 'review',
  event: 'reviewed',
  rotation: 'daily',
  size: (availability) => sized(availability, SIZE),
  room: ({ due }) => due,
}
