import type { QuestKind } from '../kind.ts'

export const goal: QuestKind = {
  name: 'goal',
  deed: 'goal',
  turn: 'spare',
  size: () => 1,
  room: ({ notes }) => (notes > 0 ? 1 : 0),
}
