import { describe, expect, test } from 'vitest'
import { seededRandom } from '../../../lib/random.ts'
import { GERMAN, type Pair, pairs } from '../../../test/importing/pdf/short-lists.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { withoutRiders } from './riders.ts'

const trim = (list: Pair[]) => withoutRiders(list.map(([front, back]) => ({ front, back })))
const sidesOf = (notes: NoteContent[]) => notes.map(({ front, back }) => [front, back])
const unordered = (at: number) => ((at * 7) % 23) + 1

describe('a rider', () => {
  test.each<[string, (pair: Pair, at: number) => Pair, Partial<NoteContent>]>([
    ['bullet', ([front, back]) => [`• ${front}`, back], {}],
    ['numbering', ([front, back], at) => [`${at + 1}. ${front}`, back], {}],
    ['numbering out of order', ([front, back], at) => [`${unordered(at)} ${front}`, back], {}],
    ['number after the front', ([front, back], at) => [`${front} ${unordered(at)}`, back], { remark: '1' }],
    ['page after the front', ([front, back], at) => [`${front} (${unordered(at)})`, back], { remark: '(1)' }],
    ['page before the back', ([front, back], at) => [front, `(${unordered(at)}) ${back}`], { remark: '(1)' }],
    ['section after the back', ([front, back], at) => [front, `${back} [${unordered(at)}C]`], { remark: '[1C]' }],
    ['labels', ([front, back]) => [`Term: ${front}`, `Meaning: ${back}`], {}],
    ['word for "means" before the back', ([front, back]) => [front, `แปลว่า ${back}`], {}],
    ['word for "means" after the front', ([front, back]) => [`${front} bedeutet`, back], {}],
    ['part of speech', ([front, back]) => [`${front} (noun)`, back], { partOfSpeech: 'noun' }],
    ['pronunciation', ([front, back]) => [`${front} /ˈ${front}/`, back], { transcription: '/ˈFenster/' }],
    ['example', ([front, back]) => [front, `${back} Example: Wo ist ${front}?`], { example: 'Wo ist Fenster?' }],
  ])('comes off: %s', (_, ridden, fields) => {
    const notes = trim(GERMAN.map(ridden))
    expect(sidesOf(notes)).toEqual(GERMAN)
    expect(notes[0]).toEqual({ front: 'Fenster', back: 'window', ...fields })
  })

  test('of traditional characters becomes a remark', () => {
    const notes = trim(pairs('马[馬] = horse | 桥[橋] = bridge | 山 = hill | 云[雲] = cloud'))
    expect(notes.map(({ front, remark }) => [front, remark])).toEqual([
      ['马', '[馬]'],
      ['桥', '[橋]'],
      ['山', undefined],
      ['云', '[雲]'],
    ])
  })
})

test.each([
  [
    'atomic numbers',
    'Hydrogen = atomic number 1 | Helium = atomic number 2 | Lithium = atomic number 3 | Boron = atomic number 5',
  ],
  ['ports', 'SSH = port 22 | HTTP = port 80 | DNS = port 53 | SMTP = port 25'],
  ['numbered amendments', 'Amendment 1 = speech | Amendment 2 = arms | Amendment 4 = searches | Amendment 5 = silence'],
  ['ordinals', '1st = erste | 2nd = zweite | 3rd = dritte | 4th = vierte'],
  ['verbs with "to"', 'gehen = to go | sehen = to see | essen = to eat | lesen = to read'],
  ['a rare bracket', 'Bank (2) = bench | Dorf = village | Pferd = horse | Gabel = fork'],
])('%s stay as they are', (_, text) => {
  expect(sidesOf(trim(pairs(text)))).toEqual(pairs(text))
})

describe('in random short lists', () => {
  const BACKS: ((back: string, number: number) => string)[] = [
    (back) => back,
    (back, number) => `${back} ${number}`,
    (back, number) => `${back} (${number})`,
    (back, number) => `[${number}B] ${back}`,
    (back, number) => `${number}. ${back}`,
    (back) => `Answer: ${back}`,
    (back) => `(noun) ${back}`,
  ]

  function listOf(seed: number, wordCount: number): Pair[] {
    const random = seededRandom('riders', seed)
    const below = (limit: number) => Math.floor(random() * limit)
    const backOf = BACKS[below(BACKS.length)]
    return GERMAN.slice(0, 4 + below(9)).map(([front], at) => [
      `${at + 1}. ${front}`,
      backOf?.(GERMAN[below(wordCount)]?.[1] ?? '', 1 + below(200)) ?? '',
    ])
  }
  const listsOf = (wordCount: number) => Array.from({ length: 200 }, (_, seed) => listOf(seed, wordCount))

  test('backs that only their numbers tell apart stay different', () => {
    for (const list of listsOf(GERMAN.length))
      expect(new Set(trim(list).map(({ back }) => back)).size, list.join(' | ')).toBe(
        new Set(list.map(([, back]) => back)).size,
      )
  })

  test('no letter is lost but those of labels', () => {
    const lettersOf = (texts: unknown[]) => texts.join(' ').replace('Answer:', '').match(/\p{L}/gu)?.sort().join('')
    for (const list of listsOf(GERMAN.length))
      expect(trim(list).map((note) => lettersOf(Object.values(note)))).toEqual(list.map(lettersOf))
  })
})
