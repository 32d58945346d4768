import { type QuestKind, UNLIMITED } from '../kind.ts'

export const community: QuestKind = {
  name: 'community',
  event: 'community',
  rotation: 'varied',
  size: () => 1,
  room: ({ offers, notes }) => (offers.includes('community') && notes > 0 ? UNLIMITED : 0),
}
