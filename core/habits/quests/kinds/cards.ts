import { type QuestKind, sized, UNLIMITED } from '../kind.ts'

const SIZE = { share: 1.5, min: 5, max: 100 }
const TIMES_A_NOTE = 2

/** Unlike the goal, it leaves out answers that came too fast for the card to have been read. */
export const cards: QuestKind = {
  name: 'cards',
  event: 'read',
  rotation: 'spare',
  size: (availability) => Math.min(sized(availability, SIZE), availability.notes * TIMES_A_NOTE),
  room: ({ notes }) => (notes > 0 ? UNLIMITED : 0),
}
