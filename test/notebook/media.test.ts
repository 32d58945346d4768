import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { PLATFORMS, startWorld } from '../world.ts'

const picture = { name: 'dog.png', mimeType: 'image/png', bytes: createCanvas(40, 30).toBuffer('image/png') }

async function atMediaOfNote(platform: (typeof PLATFORMS)[number]) {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana')
  await ana.hasDeck(['der Hund - dog'])
  await ana.says('/search')
  for (const label of ['1', 'Picture or sound', 'Add to front']) await ana.taps(label)
  return { world, ana }
}

test.each(PLATFORMS)('on %s, a picture sent in chat goes on the note', async (platform) => {
  const { world, ana } = await atMediaOfNote(platform)
  await ana.sends(picture)
  expect(ana.sees()).toContain('It’s on the front')
  expect(ana.messages().flatMap((message) => message.attachments)).toHaveLength(1)
  expect(await world.db.selectFrom('outbox').select('kind').orderBy('id').execute()).toEqual([
    { kind: 'attach-media' },
    { kind: 'media-attached' },
  ])
})

test('a side may be a picture alone, but not nothing; other files are refused', async () => {
  const { world, ana } = await atMediaOfNote('telegram')
  await ana.sends({ name: 'dog.png', bytes: Buffer.from('no picture') })
  expect(ana.sees()).toContain('A card can’t show that file')
  await ana.taps('Send another')
  await ana.sends(picture)
  async function setFront(Front: string) {
    await ana.taps('Edit')
    expect(ana.sees()).toContain('Der {{c1::Hund}} bellt')
    await ana.fills({ Front })
    await ana.taps('Picture or sound')
    await ana.taps('✕ 🖼 Front')
  }
  await setFront('')
  expect(ana.lastToast()).toContain('needs a front and a back')
  await ana.taps('Back')
  await setFront('der Hund')
  expect(ana.sees()).toContain('Taken off')

  await ana.taps('Add to back')
  await ana.says('/help')
  await ana.sends({ name: 'words.txt', bytes: Buffer.from('rot - red\nblau - blue') })
  expect(await world.db.selectFrom('outbox').select('id').where('kind', '=', 'attach-media').execute()).toHaveLength(2)
  expect(await world.db.selectFrom('notes').select('details').execute()).toEqual([{ details: {} }])
})
