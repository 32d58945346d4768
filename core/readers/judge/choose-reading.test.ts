import { describe, expect, test } from 'vitest'
import { pairsOf, readingOf } from '../../../test/importing/pdf/pages.ts'
import { GERMAN, type Pair, PROSE, pairs, RUSSIAN, SENTENCES, TERMS } from '../../../test/importing/pdf/short-lists.ts'
import type { Skipped, WarningCode } from '../reading.ts'
import { type Candidate, DECLARED_EVIDENCE } from './candidate.ts'
import { chooseReading } from './choose-reading.ts'
import { createJudge } from './judge.ts'
import { warningOf } from './warning.ts'

function candidate(list: Pair[], more: Partial<Candidate> = {}, skipped: Skipped[] = []): Candidate {
  const rows = list.map(([front, back]) => ({ note: { front, back } }))
  return { name: 'own', reading: { rows, skipped }, evidence: 0.9, ...more }
}

const withBacks = (backOf: (back: string, at: number) => string) =>
  GERMAN.map(([front, back], at): Pair => [front, backOf(back, at)])

describe('warnings', () => {
  test.each([
    ['words in one script', GERMAN],
    ['words in two scripts', RUSSIAN],
    ['five words', GERMAN.slice(0, 5)],
    ['definitions', TERMS],
  ])('a clean list of %s has none', (_, list) => {
    expect(readingOf(chooseReading([candidate(list)])).warning).toBeUndefined()
  })

  test.each<[WarningCode, Candidate]>([
    ['repeated-side', candidate(withBacks((_, at) => (at % 2 ? 'English' : 'French')))],
    [
      'merged-cards',
      candidate(GERMAN.slice(0, 6).map(([front, back], at) => [front, `${back} ${GERMAN[at + 6]?.join(' - ')}`])),
    ],
    ['numbering-gaps', candidate(GERMAN, { numbers: GERMAN.map((_, at) => 3 * at + 1) })],
    [
      'text-left-over',
      candidate(
        GERMAN,
        {},
        PROSE.map((text) => ({ text, reason: 'not-a-pair' })),
      ),
    ],
    [
      'uneven-parts',
      candidate(
        [...GERMAN.slice(0, 6), ...TERMS.slice(0, 6).map(([term, meaning]): Pair => [term, `${meaning} ${meaning}`])],
        { parts: GERMAN.map((_, at) => Number(at > 5)) },
      ),
    ],
  ])('%s', (code, own) => {
    expect(readingOf(chooseReading([own])).warning?.code).toBe(code)
  })

  test.each<[WarningCode, Candidate]>([
    ['mixed-side', candidate(RUSSIAN.map(([front, back], at) => (at % 2 ? [front, back] : [back, front])))],
    ['cut-sides', candidate(GERMAN.map(([front, back]) => [`${front} (das`, `alte) ${back} of the`]))],
    ['not-cards', candidate(GERMAN.map(([, name], at) => [`${name}_id`, `get_${name}(${at});`]))],
  ])('%s is the name of its fault, and comes with a card that has it', (code, own) => {
    expect(warningOf(createJudge()(own))).toEqual({ code, sample: expect.stringContaining(' → ') })
  })

  test('ambiguous, where other cards are as likely', () => {
    const rival = candidate(
      withBacks((_, at) => GERMAN.at(at - 1)?.[1] ?? ''),
      { name: 'shifted' },
    )
    expect(readingOf(chooseReading([candidate(GERMAN), rival])).warning).toEqual({ code: 'ambiguous' })
  })

  test('a format that declares its cards is neither trimmed nor doubted', () => {
    const list = withBacks((_, at) => `• L${at % 2}`)
    const result = chooseReading([candidate(list, { evidence: DECLARED_EVIDENCE })])
    expect(pairsOf(result)).toEqual(list)
    expect(readingOf(result).warning).toBeUndefined()
  })
})

describe('of two readings', () => {
  test.each<[string, Candidate]>([
    ['cuts brackets', candidate(GERMAN.map(([front, back]) => [`${front} (das`, `alte) ${back}`]))],
    [
      'leaves most lines over',
      candidate(
        GERMAN.slice(0, 3),
        {},
        GERMAN.slice(3).map((pair) => ({ text: pair.join(' '), reason: 'one-side' })),
      ),
    ],
    ['has the same word on both sides', candidate(GERMAN.map(([, back]) => [`the ${back}`, back]))],
  ])('the one that %s loses, in either order', (_, worse) => {
    expect(pairsOf(chooseReading([worse, candidate(GERMAN)]))).toEqual(GERMAN)
    expect(pairsOf(chooseReading([candidate(GERMAN), worse]))).toEqual(GERMAN)
  })

  test('the other is offered, and can be chosen', () => {
    const both = [candidate(RUSSIAN), candidate(GERMAN, { name: 'other', evidence: 0.6 })]
    const [offer] = readingOf(chooseReading(both)).alternatives ?? []
    expect(offer).toMatchObject({ choice: { layout: 'other' }, rowCount: 12 })
    expect(pairsOf(chooseReading(both, offer?.choice))).toEqual(GERMAN)
  })
})

describe('refusals', () => {
  test('no rows are no cards', () => {
    expect(chooseReading([candidate([])])).toMatchObject({ refusal: { code: 'no-cards' } })
  })

  test.each<[string, Pair[]]>([
    ['dots', withBacks(() => '...')],
    ['slashes', withBacks(() => '/')],
    ['lesson codes', withBacks((_, at) => `L${at % 3}`)],
    ['parts of speech', withBacks((_, at) => (at % 2 ? 'noun' : 'adj.'))],
    ['pages of an index', withBacks((_, at) => `${at + 2}, ${at + 30}, ${at + 71}`)],
    ['dashes before them', GERMAN.map(([front]) => ['—', front])],
  ])('words with %s have no meanings', (_, list) => {
    expect(chooseReading([candidate(list)])).toMatchObject({
      refusal: { code: 'no-meanings', notes: GERMAN.map(([front]) => ({ front, back: '' })) },
    })
  })

  test('words with only examples have no meanings, and keep the examples', () => {
    expect(chooseReading([candidate(TERMS.map(([term], at) => [term, SENTENCES[at] ?? '']))])).toMatchObject({
      refusal: {
        code: 'no-meanings',
        notes: TERMS.map(([front], at) => ({ front, back: '', example: SENTENCES[at] })),
      },
    })
  })

  test.each([
    [
      'years',
      pairs(
        'Hastings = 1066 | Agincourt = 1415 | Lepanto = 1571 | Poltava = 1709 | Trafalgar = 1805 | Waterloo = 1815 | Sedan = 1870 | Verdun = 1916',
      ),
    ],
    ['genders', withBacks((_, at) => ['der', 'die', 'das'][at % 3] ?? '')],
  ])('%s are answers', (_, list) => {
    expect(pairsOf(chooseReading([candidate(list)]))).toEqual(list)
  })
})

test('a list that teaches dates gets no warning', () => {
  const dated = candidate(
    GERMAN.map(([, name], at) => [`The first ${name} is patented`, `${1790 + ((at * 37) % 120)}`]),
  )
  expect(readingOf(chooseReading([dated])).warning).toBeUndefined()
})
