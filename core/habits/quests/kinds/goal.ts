import type { QuestKind } from '../kind.ts'

export const goal: QuestKind = {
  name: 'goal',
  event: 'goalRead',
  rotation: 'spare',
  size: () => 1,
  room: ({ notes }) => (notes > 0 ? 1 : 0),
}
