import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fillGaps, gapNumbers, hideGap } from '../../../core/decks/gaps.ts'
import type { NoteRow } from '../../../core/readers/reading.ts'
import { needsShared } from '../../needs.ts'
import { read } from './packages.ts'

const folder = needsShared('corpus/anki') ?? ''
const names = folder ? readdirSync(folder).filter((name) => name.endsWith('pkg')) : []
const FILE_NAME = /^[^[]*\.\w{3,4}$/

function cardsOf({ note: { front, back }, reversed }: NoteRow): string[][] {
  const gaps = gapNumbers(front).map((gap) => [hideGap(front, gap).replace('…', '...'), `${fillGaps(front)} ${back}`])
  if (gaps.length > 0) return gaps
  return reversed
    ? [
        [front, back],
        [back, front],
      ]
    : [[front, back]]
}

test.skipIf(!folder).each(names)('%s gives its samples, and accounts for every card', async (name) => {
  const truth = JSON.parse(readFileSync(join(folder, name.replace(/\w+$/, 'json')), 'utf8'))
  const { rows, skipped, media = [] } = await read(readFileSync(join(folder, name)))
  const cards = rows.flatMap(cardsOf).map((card) => card.join(' → ').replace(/\s+/g, ' '))
  const skippedCards = skipped.filter(({ text }) => !FILE_NAME.test(text))
  const reviews = rows.flatMap((row) => row.history ?? [])

  expect(truth.samples.filter(({ front, back }) => !cards.includes(`${front} → ${back}`))).toEqual([])
  expect(cards.length + skippedCards.length).toBe(truth.cards)
  expect(cards.join()).not.toContain('Please update')
  if (skippedCards.length > 0) return
  expect(reviews).toHaveLength(truth.ratedReviewsOfExistingCards)
  // Each side of an occlusion is a picture of its own.
  if (media.some((file) => file.masked)) return
  expect(media).toHaveLength(truth.mediaNames.filter((file: string) => !file.startsWith('_')).length)
})
