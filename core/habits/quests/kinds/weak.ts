import { type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 0.25, min: 3, max: 10 }

export const weak: QuestKind = {
  name: 'weak',
  deed: 'weak',
  turn: 'varied',
  size: (situation) => sized(situation, SIZE),
  room: ({ weak }) => weak,
}
