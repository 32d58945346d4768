import { type QuestKind, sized, UNLIMITED } from '../kind.ts'

const SIZE = { share: 0.2, min: 2, max: 15 }

export const minutes: QuestKind = {
  name: 'minutes',
  event: 'minutes',
  rotation: 'spare',
  size: (availability) => sized(availability, SIZE),
  room: ({ notes }) => (notes > 0 ? UNLIMITED : 0),
}
