import { ENDLESS, type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 0.2, min: 2, max: 15 }

export const minutes: QuestKind = {
  name: 'minutes',
  event: 'minutes',
  rotation: 'spare',
  size: (availability) => sized(availability, SIZE),
  room: ({ notes }) => (notes > 0 ? ENDLESS : 0),
}
