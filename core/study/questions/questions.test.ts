import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { seededRandom } from '../../../lib/random.ts'
import { FORWARD, REVERSE, sidesOf } from '../../decks/cards.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { hintFor } from '../hints.ts'
import type { Material, Question } from '../question.ts'
import { article } from './article.ts'
import { choiceOf } from './choice.ts'
import { cloze } from './cloze.ts'
import { listening } from './listening.ts'
import { match } from './match.ts'
import { typed } from './typed.ts'

const note = (text: string, rest: Partial<NoteContent> = {}): NoteContent => {
  const [front = '', back = ''] = text.split(' - ')
  return { front, back, ...rest }
}

function material(
  own: NoteContent,
  others: NoteContent[] = [],
  { slot = FORWARD, seed = 1, language = 'de' as string | null } = {},
) {
  const card = { slot, note: own, deck: { frontLanguage: language, backLanguage: 'en' }, ...sidesOf(own, slot) }
  return { card, neighbours: async () => others, random: seededRandom(seed) } as Material
}

const optionsOf = (question: Question | undefined) =>
  question?.mode === 'pick' ? question.options.toSorted() : undefined

describe('multiple choice', () => {
  test('two cards that share the answer 1 never give two equal choices', async () => {
    const others = ['2-1 - 1', '1+1 - 2', '4/2 - 2', '1+2 - 3', '2+2 - 4'].map((text) => note(text))
    expect(optionsOf(await choiceOf(4)(material(note('0+1 - 1'), others)))).toEqual(['1', '2', '3', '4'])
  })

  test('a synonym, or another note’s answer to the same question, is never offered as wrong', async () => {
    const others = [
      'riesig - large, huge',
      'groß - tall',
      'hoch - tall',
      'klein - small',
      'alt - old',
      'neu - new',
    ].map((text) => note(text))
    expect(optionsOf(await choiceOf(4)(material(note('groß - big / large'), others)))).toEqual([
      'big / large',
      'new',
      'old',
      'small',
    ])
    const reverse = material(
      note('groß - big'),
      ['riesig - big', 'a - 1', 'b - 2', 'c - 3'].map((text) => note(text)),
      { slot: REVERSE },
    )
    expect(optionsOf(await choiceOf(4)(reverse))).toEqual(['a', 'b', 'c', 'groß'])
  })

  test('distractors share the answer’s part of speech', async () => {
    const verbs = ['essen - to eat', 'lesen - to read', 'sehen - to see', 'sagen - to say'].map((text) =>
      note(text, { partOfSpeech: 'verb' }),
    )
    const nouns = ['Hund - dog', 'Haus - house', 'Baum - tree'].map((text) => note(text, { partOfSpeech: 'noun' }))
    const asked = await choiceOf(5)(material(note('gehen - to go', { partOfSpeech: 'verb' }), [...nouns, ...verbs]))
    expect(optionsOf(asked)).toEqual(['to eat', 'to go', 'to read', 'to say', 'to see'])
  })

  test('the note’s own wrong options come first, and true-or-false keeps its two', async () => {
    const others = ['a - 1', 'b - 2', 'c - 3'].map((text) => note(text))
    const capital = note('Capital of Peru? - Lima', { wrongOptions: ['Cusco', 'Quito', 'La Paz'] })
    expect(optionsOf(await choiceOf(5)(material(capital, others)))).toEqual(['Cusco', 'La Paz', 'Lima', 'Quito'])
    const claim = note('Whales are fish - False', { wrongOptions: ['True'] })
    expect(optionsOf(await choiceOf(4)(material(claim, others)))).toEqual(['False', 'True'])
    const partial = note('Capital of Peru? - Lima', { wrongOptions: ['Cusco', 'Quito'] })
    expect(optionsOf(await choiceOf(4)(material(partial, others)))).toEqual(
      expect.arrayContaining(['Cusco', 'Lima', 'Quito']),
    )
  })

  test('a deck too small gives none', async () => {
    expect(await choiceOf(4)(material(note('a - 1'), [note('b - 2'), note('c - 3')]))).toBeUndefined()
  })

  test('in any deck, exactly one option is right, and every pair on a board has one match', async () => {
    const side = (words: string) => fc.constantFrom(...words.split(' '))
    const notes = fc.array(
      fc.record({ front: side('aa bb cc dd ee ff gg hh'), back: side('pp qq rr ss tt uu vv ww') }),
      { minLength: 5, maxLength: 12 },
    )
    const property = fc.asyncProperty(notes, fc.nat(), async (all, seed) => {
      const [own, ...others] = all as [NoteContent, ...NoteContent[]]
      const isRight = (front: string, back: string) => all.some((each) => each.front === front && each.back === back)
      const options = optionsOf(await choiceOf(4)(material(own, others, { seed }))) ?? [own.back]
      expect(options.filter((option) => isRight(own.front, option))).toEqual([own.back])
      expect(new Set(options).size).toBe(options.length)
      const board = await match(material(own, others, { seed }))
      for (const { left, right } of board?.mode === 'match' ? board.pairs : []) {
        expect(
          board?.mode === 'match' && board.pairs.filter((pair) => isRight(left, pair.right)).map((pair) => pair.right),
        ).toEqual([right])
      }
    })
    await fc.assert(property, { seed: 5, numRuns: 150 })
  })
})

test('a typed question accepts what another note gives for the same prompt, and a long answer is not typed', async () => {
  expect(await typed(material(note('groß - big'), [note('groß - tall'), note('alt - old')]))).toMatchObject({
    accepted: ['big', 'tall'],
  })
  expect(await typed(material(note(`why - ${'because '.repeat(20)}`)))).toBeUndefined()
})

test.each([
  ['der Hund - dog', 'Die Hunde bellen.', 'Die […] bellen.\n(dog)', 'Hunde'],
  ['to run - laufen', 'They run a shop.', 'They […] a shop.\n(laufen)', 'run'],
  ['猫 - cat', '猫が好きです。', '[…]が好きです。\n(cat)', '猫'],
  ['an - at', 'Die Banane ist gelb.', undefined, undefined],
])('%s is taken out of “%s”', async (pair, example, prompt, answer) => {
  const question = await cloze(material(note(pair, { example })))
  expect([question?.prompt.text, question?.answer.text]).toEqual([prompt, answer])
})

test.each([
  [note('die Katze - cat'), 'de', '[…] Katze', 'die'],
  [note('die Abteilung, -en - department'), 'de', '[…] Abteilung, -en', 'die'],
  [note('la maison - house'), 'fr', '[…] maison', 'la'],
  [note('книга - book', { article: 'f' }), 'ru', '[…] книга', 'f'],
  [note('die Tür schließen - to shut the door'), 'de', undefined, undefined],
  [note('die hard - zäh'), 'en', undefined, undefined],
])('article of %o in %s', async (own, language, prompt, right) => {
  const question = await article(material(own, [], { language }))
  expect([question?.prompt.text, question?.mode === 'pick' ? question.options[question.right] : undefined]).toEqual([
    prompt,
    right,
  ])
})

test('listening needs a language to speak, or the note’s own sound', async () => {
  const ask = listening(typed)
  expect(await ask(material(note('Hund - dog')))).toMatchObject({ listen: true, mode: 'type' })
  expect(await ask(material(note('Hund - dog'), [], { language: null }))).toBeUndefined()
  expect(
    await ask(material(note('Hund - dog', { frontMedia: [{ hash: 'h', kind: 'audio' }] }), [], { language: null })),
  ).toBeDefined()
})

test('hints outline the answer and blank it in the example, and never show a whole word', () => {
  const { card } = material(note('der Hund - dog', { example: 'Der Hund bellt.' }), [], { slot: REVERSE })
  const question = { ...card, type: 'flip', mode: 'flip' } as const
  expect(hintFor(card, { ...question, hints: 1 })).toEqual({
    outline: 'd__ H___',
    letters: 7,
    example: 'Der […] bellt.',
  })
  expect(hintFor(card, { ...question, hints: 2 }).outline).toBe('de_ Hu__')
  expect(hintFor(card, { ...question, answer: { text: '猫' }, hints: 2 }).outline).toBe('_')
})
