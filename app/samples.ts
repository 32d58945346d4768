import type { Attachment, Screen } from '../bots/dialog/contract/screen.ts'
import { go } from '../bots/dialog/widgets/navigation.ts'
import { renderInChild } from '../bots/pictures/render.ts'
import { encodeMp3 } from '../jobs/speech/mp3.ts'

export interface Sample {
  readonly name: string
  /** Whether it replaces the first sample. */
  readonly isEdit?: boolean
  screen(): Promise<Screen> | Screen
}

const TONE = { hertz: 440, seconds: 2, sampleRate: 22_050, amplitude: 6000 }
/** More than any platform takes in one message. */
const LONG_TEXT_LINES = 100

const BUTTONS = [[{ label: 'Home', payload: go('start') }]]

/** One of each kind of message. Each says what its reader should see, since a platform may accept what it never shows. */
export const SAMPLES: readonly Sample[] = [
  { name: 'text with buttons', screen: () => ({ ...saying('This message is about to be edited.'), buttons: BUTTONS }) },
  {
    name: 'an edit',
    isEdit: true,
    screen: () => ({ ...saying('This message was edited. While Deckhand runs, its button works.'), buttons: BUTTONS }),
  },
  {
    name: 'long text',
    screen: () => ({
      lines: Array.from({ length: LONG_TEXT_LINES }, (_, index) => [
        { text: `Line ${index + 1} of ${LONG_TEXT_LINES}`, style: 'bold' },
        { text: ': ä я ữ 語 🐕 *as typed* <b> & so on' },
      ]),
    }),
  },
  { name: 'a picture', screen: async () => saying('A QR code comes with this.', await picture()) },
  { name: 'a sound', screen: async () => saying(`A tone of ${TONE.seconds} seconds comes with this.`, await sound()) },
  {
    name: 'a file',
    screen() {
      const bytes = Buffer.from('der Hund,the dog\n')
      return saying('A file comes with this.', { kind: 'file', name: 'test.csv', mimeType: 'text/csv', bytes })
    },
  },
]

function saying(text: string, ...attachments: Attachment[]): Screen {
  return { lines: [[{ text: 'Deckhand test', style: 'bold' }], [{ text }]], attachments }
}

/** New each time, so that it is really uploaded. */
async function picture(): Promise<Attachment> {
  const bytes = await renderInChild('qrCode', `Deckhand test ${new Date().toISOString()}`)
  if (!bytes) throw new Error('This machine could not draw it')
  return { kind: 'picture', name: 'test.png', mimeType: 'image/png', bytes, description: 'A QR code' }
}

/** Its pitch varies a little, for the same reason. */
async function sound(): Promise<Attachment> {
  const step = (2 * Math.PI * (TONE.hertz + Math.random())) / TONE.sampleRate
  const samples = Int16Array.from(
    { length: TONE.seconds * TONE.sampleRate },
    (_, at) => TONE.amplitude * Math.sin(at * step),
  )
  return { kind: 'audio', name: 'test.mp3', mimeType: 'audio/mpeg', bytes: await encodeMp3(samples, TONE.sampleRate) }
}
