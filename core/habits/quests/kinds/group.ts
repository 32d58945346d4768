import { type QuestKind, UNLIMITED } from '../kind.ts'

export const group: QuestKind = {
  name: 'group',
  event: 'group',
  rotation: 'varied',
  size: () => 1,
  room: ({ offers, notes }) => (offers.includes('group') && notes > 0 ? UNLIMITED : 0),
}
