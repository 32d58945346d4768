import { type QuestKind, sized } from '../kind.ts'

const SIZE = { share: 0.25, min: 3, max: 10 }

export const weak: QuestKind = {
  name: 'weak',
  event: 'weak',
  rotation: 'varied',
  size: (availability) => sized(availability, SIZE),
  room: ({ weak }) => weak,
}
