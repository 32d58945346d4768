import { ENDLESS, type QuestKind } from '../kind.ts'

export const community: QuestKind = {
  name: 'community',
  event: 'community',
  rotation: 'varied',
  size: () => 1,
  room: ({ offers, notes }) => (offers.includes('community') && notes > 0 ? ENDLESS : 0),
}
