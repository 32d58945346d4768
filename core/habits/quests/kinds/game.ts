import { type QuestKind, UNLIMITED } from '../kind.ts'

const MIN_NOTES = 5

export const game: QuestKind = {
  name: 'game',
  event: 'game',
  rotation: 'varied',
  size: () => 1,
  room: ({ plainNotes }) => (plainNotes >= MIN_NOTES ? UNLIMITED : 0),
}
