import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { readText } from './read-text.ts'

const PAIRS = 'Hund dog,Katze cat,Maus mouse,Pferd horse,Vogel bird,Schwein pig,Ziege goat,Schaf sheep'
  .split(',')
  .map((pair) => pair.split(' '))
const HALVES = { Pets: PAIRS.slice(0, 4), Farm: PAIRS.slice(4) }

const each = (write) => PAIRS.map(([word, meaning], at) => write(word, meaning, at + 1)).join('\n')
const inHalves = (shape) => Object.entries(HALVES).map(([name, pairs]) => shape(name, pairs))
const read = (text, choice) => readText(text, DEFAULT_LIMITS, choice)
const notes = (text, choice) => read(text, choice).reading.rows.map(({ note }) => note)
const sides = (text, choice) => notes(text, choice).map(({ front, back }) => [front, back])

test.each(
  Object.entries({
    'labels of its own': each((word, meaning) => `D: ${word}\nE: ${meaning}`),
    'labels as headings': each((word, meaning, n) => `## Card ${n}\n### Question\n${word}\n### Answer\n${meaning}`),
    'a labelled meaning under a heading': each(
      (word, meaning) => `### ${word}\n- **Meaning:** ${meaning}\n- **Note:** x`,
    ),
    'a labelled meaning under a word': each((word, meaning) => `${word}\nTranslation: ${meaning}\n`),
    YAML: each((word, meaning) => `- front: ${word}\n  back: "${meaning}"`),
    'numbers before commas': each((word, meaning, n) => `${n},${word}=${meaning}`),
    'a pronunciation between the sides': each((word, meaning) => `${word} /ˈ${word.toLowerCase()}/ ${meaning}`),
    'a list after many lone words': `${each((word) => `${word}chen\n${word}lein\n${word}i`)}\n${each((a, b) => `${a}: ${b}`)}`,
    'additions on some lines': each((word, meaning, n) => `${word} -> ${meaning}${n > 2 ? ' -- seen twice' : ''}`),
    'saved phrases from Google Translate': each((word, meaning) => `German,English,${word},${meaning}`),
    'saved phrases with stray spaces': each((a, b, n) =>
      n === 2 ? ` German , English , ${a} , ${b} ` : `German,English,${a},${b}`,
    ),
    'JSON decks': JSON.stringify({
      version: 1,
      decks: inHalves((name, pairs) => ({ name, cards: pairs.map(([front, back]) => ({ front, back })) })),
    }),
    'JSON topics': JSON.stringify(Object.fromEntries(inHalves((name, pairs) => [name, Object.fromEntries(pairs)]))),
    'JSON senses': JSON.stringify(PAIRS.map(([word, gloss]) => ({ word, senses: [{ gloss, type: 'n' }] }))),
    'JSON lines': each((q, a) => JSON.stringify({ q, a })),
  }),
)('reads %s', (_, text) => expect(sides(text)).toEqual(PAIRS))

test.each([
  (word, meaning) => `${word}: ${meaning}\nex: Das ist ein ${word}.`,
  (word, meaning) => `${word} - ${meaning}\n→ Das ist ein ${word}.`,
  (word, meaning) => `${word} = ${meaning}\nDas ist ein ${word}.`,
])('a line under an entry is its example (%#)', (write) => {
  expect(notes(each(write))).toEqual(PAIRS.map(([front, back]) => ({ front, back, example: `Das ist ein ${front}.` })))
})

test('numbered senses under a term are its back', () => {
  const text = 'bear:\n1) to carry\n2) an animal\nion: a charged atom\ngas: a thin state\nore: rock with metal'
  expect(sides(text.replace('bear', 'bear (v)'))[0]).toEqual(['bear (v)', 'to carry\nan animal'])
})

test('Chinese needs no space before it', () => {
  expect(sides('book书\nthink [θɪŋk] 想\nice cream冰淇淋')).toEqual([
    ['book', '书'],
    ['think [θɪŋk]', '想'],
    ['ice cream', '冰淇淋'],
  ])
})

test.each([(n, word) => `### What is ${word}${n}?`, (n, word) => `Q: What is ${word}${n}?\nA:`])(
  'code in an answer keeps its indentation and its comments (%#)',
  (ask) => {
    const text = each(
      (word, meaning, n) => `${ask(n, word)}\nIt is a ${meaning}.\nSee:\n\`\`\`py\n# note\nif x:\n  y()\n\`\`\``,
    )
    expect(notes(text)[1].back).toBe('It is a cat.\nSee:\n```py\n# note\nif x:\n  y()\n```')
  },
)

test('a glossary has its terms above their sentences, under letters', () => {
  const text =
    'A\natom\nThe smallest part of an element.\nIt has a nucleus.\nG\ngas\nA thin state of matter.\nI\nion\nAn atom with a charge.'
  expect(notes(text).map(({ front }) => front)).toEqual(['atom', 'gas', 'ion'])
})

const QUIZ = each((word, meaning, n) => `${n}. What is ${word}?\na) fish\nb) ${meaning}\nc) tree`)

test.each([
  ['a key at its end', `${QUIZ}\n\nAnswers\n${each((_, __, n) => `${n}. b`)}`],
  ['bold options', QUIZ.replace(/^b\).*/gm, '**$&**')],
  [
    'an index from 0',
    JSON.stringify(
      PAIRS.map(([word, meaning], at) => ({
        question: `What is ${word}?`,
        options: at ? ['fish', meaning, 'tree'] : [meaning, 'fish', 'tree'],
        answer: Math.min(at, 1),
      })),
    ),
  ],
])('a quiz is answered by %s', (_, text) => {
  expect(notes(text)).toEqual(
    PAIRS.map(([word, back]) => ({ front: `What is ${word}?`, back, wrongOptions: ['fish', 'tree'] })),
  )
})

test.each([
  [
    'a sorted list',
    PAIRS.map(([word]) => word)
      .sort()
      .join('\n'),
  ],
  ['lesson codes', each((word, _, n) => `${word}\tL${n >> 2}`)],
  ['the name of their language', each((word) => `German\t${word}`)],
  ['placeholders', each((word) => `${word}\t...`)],
])('%s has no meanings', (_, text) => {
  const { refusal } = read(text)
  expect(refusal.code).toBe('no-meanings')
  expect(refusal.notes.map(({ front, back }) => front + back).sort()).toEqual(PAIRS.map(([word]) => word).sort())
})

test('a quiz without answers has no meanings', () => expect(read(QUIZ).refusal.code).toBe('no-meanings'))

test('another pair of columns is chosen by name, or by an example, and keeps its cells', () => {
  const text = each((word, meaning, n) => `${word}\t${meaning}\t${'абвгдежз'[n - 1]}ук`)
  for (const choice of [{ layout: 'tab columns 1,3' }, { examples: [{ front: 'Katze', back: 'бук' }] }]) {
    expect(read(text, choice).reading.rows[0]).toMatchObject({ note: { back: 'аук' }, cells: ['Hund', 'dog', 'аук'] })
  }
})
