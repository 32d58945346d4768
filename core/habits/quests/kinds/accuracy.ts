import { type QuestKind, sized, UNLIMITED } from '../kind.ts'

const SIZE = { share: 0.5, min: 5, max: 20 }
const MIN_NOTES = 5

/** Only answers that the bot checks count, so an honest Again costs nothing. */
export const accuracy: QuestKind = {
  name: 'accuracy',
  event: 'right',
  rotation: 'varied',
  size: (availability) => sized(availability, SIZE),
  room: ({ plainNotes }) => (plainNotes >= MIN_NOTES ? UNLIMITED : 0),
}
