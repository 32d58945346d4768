import { type QuestKind, UNLIMITED } from '../kind.ts'

export const photo: QuestKind = {
  name: 'photo',
  event: 'photo',
  rotation: 'varied',
  size: () => 1,
  room: ({ hasVision, notes }) => (hasVision && notes > 0 ? UNLIMITED : 0),
}
