import { type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 0.25, min: 5, max: 15 }

export const learn: QuestKind = {
  name: 'learn',
  event: 'learned',
  rotation: 'daily',
  size: (availability) => sized(availability, SIZE),
  room: ({ fresh }) => fresh,
}
