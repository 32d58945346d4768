import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { IN_ENGLISH, pdfFile, SENTENCES, WORDS } from '../importing/drafts/samples.ts'
import { storedNotes, storedPairs, textFile } from '../importing/drafts/stored.ts'
import { failure, worldWithModel } from './model-server.ts'

test('the model writes two examples from a page, and the reader makes every card', async () => {
  const { model, world, person, charges } = await worldWithModel()
  const ana = person('Ana')
  await ana.sends(SENTENCES)
  expect(model.requests).toEqual([])
  model.says(failure(429), failure(429))
  await ana.taps('Let AI try')
  expect(ana.sees()).toContain('The AI model is busy')

  const made = { front: 'der Drache', back: 'dragon' }
  model.says({ cards: [made, { front: 'der Hund', back: 'dog' }, { front: 'die Ente', back: 'duck' }] })
  await ana.taps('Let AI try')
  expect(model.lastData().text).toContain('always says die Katze')
  await ana.taps('Save')
  expect([await storedPairs(world), await charges()]).toEqual([IN_ENGLISH, 1])
})

test('examples that the model made up change nothing, and it is not asked once it is off', async () => {
  const { model, person } = await worldWithModel()
  const ana = person('Ana')
  await ana.says('/add Hund - dog\nKatze - cat')
  await ana.taps('Not right?')
  model.says({ cards: [{ front: 'Hund', back: 'hound' }] })
  await ana.taps('Let AI try')
  expect(ana.sees()).toMatch(/no cards that are really in your list.\nYour draft is as it was/)
  const offer = ana.latest()
  await ana.says('/assistant')
  await ana.taps('Turn AI off')
  await ana.taps('Let AI try', offer)
  expect([ana.lastToast(), model.chats().length]).toEqual([expect.stringContaining('turned the assistant off'), 1])
})

/** A page that is nothing but a picture. */
const SCAN = 'q 595 0 0 842 0 0 cm BI /W 2 /H 2 /BPC 8 /CS /G /F /AHx ID ff e0 e0 ff> EI Q'

test('the model reads the pages of a scan, up to its cap, and a photo of a list', async () => {
  const { model, world, person } = await worldWithModel({ env: { LIMIT_AI_PARTS_PER_FILE: '2' } })
  const ana = person('Ana')
  await ana.sends(pdfFile('scan.pdf', [SCAN, SCAN.replace('ff e0', 'e0 ff'), SCAN, SCAN]))
  const page = (front: string, back: string, isSure = true) => ({ cards: [{ front, back, example: '', isSure }] })
  model.says(page('Hund', 'dog'), page('Katze', 'cat', false))
  await ana.taps('Let AI try')
  expect(JSON.stringify(model.chats())).toContain('data:image/jpeg;base64,')
  expect(ana.sees()).toMatch(/first 50% of the pages.*2\. Katze — cat ⚠️/s)
  await ana.taps('Save')

  await ana.sends({ name: 'list.png', bytes: createCanvas(400, 400).toBuffer('image/png') })
  model.says(page('Maus', 'mouse'))
  await ana.taps('Let AI try')
  await ana.taps('Save')
  expect(await storedPairs(world)).toEqual(['Hund - dog', 'Katze - cat', 'Maus - mouse'])
})

test('the model gives words their meanings, a part at a time, and their sentences stay', async () => {
  const { model, world, person } = await worldWithModel({ env: { LIMIT_AI_PARTS_PER_FILE: '1' } })
  const ana = person('Ana')
  const words = ['rot', 'blau', 'klein', 'alt'].flatMap((kind) => WORDS.map(([german]) => `${german} ist ${kind}`))
  const file = textFile('book.csv', ['Front,Back,Example', ...words.map((word) => `${word},,Ja: ${word}.`)].join('\n'))
  const meanings = (count: number) => ({
    cards: Array.from({ length: count }, (_, at) => ({ number: at + 1, back: `meaning ${at + 1}` })),
  })
  await ana.sends(file)
  model.says(meanings(39))
  await ana.taps('Let AI fill them in')
  expect(model.lastData().cards[0]).toEqual({ number: 1, word: words[0], sentence: `Ja: ${words[0]}.` })
  expect(ana.sees()).toMatch(/send the list again for more.*39 notes.*1 line is left out/s)
  await ana.taps('Save')

  await ana.sends(file)
  model.says(meanings(9))
  await ana.taps('Let AI fill them in')
  await ana.taps('Save')
  const notes = await storedNotes(world)
  expect(notes.map(({ front, deck, details }) => [front, deck, details.example])).toEqual(
    words.map((word) => [word, 'book', `Ja: ${word}.`]),
  )
})
