import type { QuestKind } from '../kind.ts'

export const goal: QuestKind = {
  name: 'goal',
  deed: 'goalRead',
  turn: 'spare',
  size: () => 1,
  room: ({ notes }) => (notes > 0 ? 1 : 0),
}
