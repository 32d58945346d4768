import { createCanvas, loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { drawQrCode } from '../../bots/pictures/codes.ts'
import { storedNotes } from '../importing/drafts/stored.ts'
import { card, failure, GERMAN, worldWithModel } from './model-server.ts'

const PLACE = 'GPS 52.52N 13.40E'

/** A JPEG with a place in its EXIF segment. */
function photo(colour: string, width = 64) {
  const canvas = createCanvas(width, width / 2)
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, width, width)
  const jpeg = canvas.toBuffer('image/jpeg')
  const exif = Buffer.from(`Exif\0\0II*\0\x08\0\0\0\0\0\0\0\0\0${PLACE}`)
  const bytes = Buffer.concat([jpeg.subarray(0, 2), Buffer.of(0xff, 0xe1, 0, exif.length + 2), exif, jpeg.subarray(2)])
  return { name: 'Ana at home.jpg', mimeType: 'image/jpeg', bytes }
}

const thing = (pair: string, more: object = {}) => card(pair, { isSure: true, ...more })

test('a photo of a scene gives words to tick, file under a topic and save', async () => {
  const { model, world, person } = await worldWithModel()
  const [ana, ben] = [person('Ana'), person('Ben')]
  await ana.hasDeck([{ front: 'die Lampe', back: 'lamp', tags: ['home'] }], GERMAN)
  const table = thing('Tisch - table', { article: 'der', transcription: '[tɪʃ]', example: 'Der Tisch ist rund.' })
  model.says({
    shows: 'scene',
    topics: ['kitchen', 'furniture'],
    cards: [
      table,
      thing('Tisch - desk'),
      thing('Vase - vase or jug', { isSure: false }),
      thing('die Lampe - lamp'),
      thing('Tasse - cup'),
    ],
  })
  await ana.sends(photo('red', 2048))

  const [data, picture] = model.chats()[0].messages[1].content
  const sent = Buffer.from(picture.image_url.url.split(',')[1], 'base64')
  expect([sent.includes(PLACE), (await loadImage(sent)).width]).toEqual([false, 1024])
  expect(JSON.parse(data.text).usedTopics).toEqual(['home'])
  expect(ana.sees()).toContain('✅ 1. der Tisch — table; desk\n[tɪʃ] · Der Tisch ist rund.\n✅ 2. Vase — vase or jug ⚠️')
  expect(ana.sees()).toMatch(/3\. die Lampe — lamp \(you have it already\).*not sure of the marked/s)
  expect(ana.buttons().filter((label) => label.startsWith('🏷'))).toEqual(['🏷 kitchen', '🏷 furniture', '🏷 home'])

  await ben.says('/help')
  await ben.forges(ana.latest().buttons[0]?.payload ?? '')
  expect(ben.lastToast()).toContain('isn’t yours')
  await ana.taps('✓ 2')
  await ana.taps('kitchen')
  await ana.taps('Apply to all')
  await ana.taps('furniture')
  await ana.taps('1')
  await ana.taps('Back')
  await ana.taps('Save 2 words')
  expect((await storedNotes(world)).slice(1)).toMatchObject([
    { front: 'der Tisch', details: { tags: ['kitchen', 'furniture'], backMedia: [{ kind: 'picture' }] } },
    { front: 'Tasse', details: { tags: ['kitchen'] } },
  ])

  model.says({ shows: 'scene', topics: [], cards: [thing('Tasse - mug')] })
  await ana.sends(photo('blue'))
  await ana.taps('Save 1 word')
  expect((await storedNotes(world)).map(({ back }) => back)).toEqual(['lamp', 'table; desk', 'cup; mug'])
})

test('a word list, a code and an unclear photo are told apart, and a blind model loses only photos', async () => {
  const { model, world, person, charges } = await worldWithModel()
  const ana = person('Ana')
  await ana.sends(photo('red'))
  model.says({ shows: 'word-list', topics: [], cards: [] })
  await ana.taps('Name the things')
  await ana.fills({ 'Language you’re learning': 'German' })
  expect(ana.sees()).toContain('couldn’t make out any things')
  await ana.sends(photo('red'))
  expect(ana.sees()).toContain('looks like a word list')
  await ana.taps('Read it as a word list')
  expect(ana.sees()).toContain('✓ English')

  model.says({ shows: 'unclear', topics: [], cards: [thing('Wand - wall', { isSure: false })] })
  await ana.sends(photo('grey'))
  expect(ana.sees()).toContain('can’t tell whether that’s a scene, a word list or an alarm’s code')
  await ana.taps('Name the things')
  expect(ana.sees()).toContain('Wand — wall ⚠️')
  expect(await charges()).toBe(2)

  await world.db
    .insertInto('alarmCodes')
    .values({ learnerId: await ana.id(), name: 'Sink', digest: 'x', printable: null })
    .execute()
  await ana.sends({ name: 'code.png', mimeType: 'image/png', bytes: await drawQrCode('sink') })
  expect(ana.sees()).toContain('no alarm is waiting')

  model.says(failure(400, 'image input is not supported'))
  await ana.sends(photo('green'))
  expect(ana.buttons()).toEqual(['Read it as a word list', 'Home'])
  await ana.says('/assistant')
  expect(ana.sees()).not.toContain('Send a photo')
  expect(ana.canTap('Write cards')).toBe(true)
})
