import { readFileSync } from 'node:fs'
import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { FONT_FAMILY } from '../../../bots/pictures/fonts.ts'
import { needsShared } from '../../needs.ts'
import { ANIMALS } from '../../words.ts'
import { PLATFORMS, startWorld } from '../../world.ts'
import { PDF, storedNotes, storedPairs } from './stored.ts'

test.each(PLATFORMS)('on %s, a file as the very first message becomes a deck, and is reviewed', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana')
  await ana.sends(platform === 'telegram' ? PDF : 'fixtures/pdf/german-words.truth.tsv')
  expect(ana.messages()).toHaveLength(1)
  expect(ana.sees()).toContain('German → English')
  expect(ana.sees()).toContain('1. der Hund — dog')
  expect(await storedNotes(world)).toEqual([])

  const preview = ana.latest()
  await ana.taps('Save')
  await ana.taps('Save', preview)
  const truth = readFileSync('fixtures/pdf/german-words.truth.tsv', 'utf8').trim().split('\n')
  expect(await storedPairs(world)).toEqual(truth.map((line) => line.replace('\t', ' - ')))
  expect(ana.sees()).toContain(`Saved ${truth.length} new notes.`)
  await ana.taps('Review')
  await ana.taps('Show answer')
  expect(ana.sees()).toContain('dog')
})

test('a scan is offered OCR, is read, and becomes a deck', async () => {
  const scan = createCanvas(840, 600)
  const pen = scan.getContext('2d')
  Object.assign(pen, { fillStyle: 'white', font: `18px ${FONT_FAMILY}` }).fillRect(0, 0, scan.width, scan.height)
  pen.fillStyle = 'black'
  for (const [line, pair] of ANIMALS.entries()) {
    for (const [column, side] of pair.split(' - ').entries()) pen.fillText(side, 60 + column * 360, 80 + line * 36)
  }
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.sends({ name: 'page.png', bytes: scan.toBuffer('image/png') })
  await ana.taps('Recognise text')
  await ana.taps('Read it')
  await ana.taps('Save')
  expect(await storedPairs(world)).toEqual(ANIMALS)
})

const corpus = needsShared('corpus/pdf')
const scorer = needsShared('tools/score-import.mjs')

test.skipIf(!corpus || !scorer)('real PDFs are stored with an F1 of 0.95 or more, and can be reviewed', async () => {
  const { cardKey, f1, readTruth } = await import(scorer)
  const world = await startWorld()
  const ana = world.person('Ana')
  for (const name of ['en-uk-topics-excel', 'grc-de-athenaze-pandoc', 'de-en-two-tables']) {
    const before = (await storedNotes(world)).length
    await ana.sends(`${corpus}/${name}.pdf`)
    await ana.taps('Save')
    const notes = (await storedNotes(world)).slice(before)
    expect(f1(notes.map(cardKey), readTruth(`${corpus}/${name}.truth.tsv`)), name).toBeGreaterThanOrEqual(0.95)
    await ana.taps('Review')
    expect(ana.sees()).toContain(notes[0].front)
    await ana.grades('Good')
  }
})

const wild = needsShared('corpus/wild-pdf')
const wildScorer = needsShared('tools/score-wild.mjs')

test.skipIf(!wild || !wildScorer).each([
  ['telegram', 'en-tr-numbered-leaders-indesign'],
  ['discord', 'en-es-verbs-wps-sheet'],
  ['slack', 'en-novel-vocab-numbered'],
  ['web', 'en-th-three-columns'],
] as const)('on %s, the whole of %s gives its sample page’s cards after two typed examples', async (platform, name) => {
  const { compare, samplesIn } = await import(wildScorer)
  const { file, keys, examples } = samplesIn(wild, true).find((sample) => sample.file.endsWith(`${name}.pdf`))
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana')
  await ana.sends(file)
  await ana.taps('Not right?')
  await ana.says(examples.map((sides) => sides.join(' - ')).join('\n'))
  expect(ana.sees()).toContain('Read by example')
  await ana.taps('Save')
  const cards = (await storedNotes(world)).map(({ front, back, details }) => ({ ...details, front, back }))
  expect(compare(cards, keys).recall).toBeGreaterThanOrEqual(0.9)
  await ana.taps('Review')
  await ana.grades('Good')
})

const kindle = needsShared('corpus/words-only/db-kindle-vocab.db')

test.skipIf(!kindle)('Kindle’s words keep their sentences on their way through a CSV', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.sends(kindle)
  await ana.taps('Get a CSV to fill')
  const [{ name, bytes }] = ana.latest().attachments
  const filled = Buffer.from(bytes)
    .toString()
    .replace(/(?<=\r\n\p{L}+,)(?=,)/u, 'its meaning')
  await ana.sends({ name, bytes: Buffer.from(filled) })
  await ana.taps('Save')
  expect(await storedNotes(world)).toMatchObject([{ back: 'its meaning', details: { example: expect.any(String) } }])
})
