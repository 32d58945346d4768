import { ENDLESS, type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 1.5, min: 5, max: 100 }
const TIMES_A_NOTE = 2

export const cards: QuestKind = {
  name: 'cards',
  deed: 'cards',
  turn: 'spare',
  size: (situation) => Math.min(sized(situation, SIZE), situation.notes * TIMES_A_NOTE),
  room: ({ notes }) => (notes > 0 ? ENDLESS : 0),
}
