import { expect, test } from 'vitest'
import { analysed, pageOf, pairsOf } from '../../../test/importing/pdf/pages.ts'
import { GERMAN, type Pair, pairs, RUSSIAN, TERMS } from '../../../test/importing/pdf/short-lists.ts'

const CHINESE = pairs(`窗户 = window | 勺子 = spoon | 云 = cloud | 桥 = bridge | 钥匙 = key | 洋葱 = onion
  蜡烛 = candle | 镜子 = mirror | 毛巾 = towel | 村庄 = village | 马 = horse | 叉子 = fork`)
const LONG = TERMS.map(([term, meaning]): Pair => [term, `It is ${meaning}, as every good map of the region shows.`])
const inFours = (list: Pair[]) => [0, 4, 8].map((from) => list.slice(from, from + 4))

test.each<[string, Pair[], Parameters<typeof pageOf>[0]]>([
  [
    'a line of unknown grammar between term and meaning',
    TERMS,
    TERMS.flatMap(([term, meaning]) => [`*${term}*`, '_nn., inan._', meaning, '']),
  ],
  [
    'a word in its own type before every term',
    TERMS,
    TERMS.flatMap(([term, meaning]) => [`_def._ *${term}*`, meaning, '']),
  ],
  [
    'pairs that run on, told apart by script alone',
    CHINESE,
    inFours(CHINESE).flatMap((own) => [own.map((pair) => pair.join(' ')).join(', '), '']),
  ],
  ['meanings in full-width brackets', GERMAN, GERMAN.map(([front, back]) => `${front}（${back}）`)],
  [
    'one leader that is too short',
    GERMAN,
    GERMAN.map(([front, back], at) => `${front} ${at === 5 ? '--' : '---------'}${back}`),
  ],
  [
    'a note in another type under some terms of a table',
    RUSSIAN,
    RUSSIAN.flatMap(([front, back], at) => [`*${front}*\t${back}`, ...(at % 4 ? [] : ['_устаревшее слово_']), '']),
  ],
  [
    'a note at the foot of the page',
    TERMS.map(([term, meaning]) => [`What is the ${term}?`, meaning]),
    [
      ...TERMS.flatMap(([term, meaning], at) => [`${at + 1}. *What is the ${term}?*`, `_${meaning}_`]),
      ...['', '', 'Those who sit the short paper may leave out the last two.'],
    ],
  ],
  ['four long entries alone', LONG.slice(0, 4), LONG.slice(0, 4).flatMap(([term, text]) => [`*${term}*`, text, ''])],
  [
    'a formula inside a definition',
    LONG.map(([term, text], at) => [term, at === 2 ? `${text} h = a + b Its size is given in metres.` : text]),
    LONG.flatMap(([term, text], at) => [
      ...[`*${term}*`, text],
      ...(at === 2 ? ['_h = a + b_', 'Its size is given in metres.'] : []),
      '',
    ]),
  ],
])('%s', (_, cards, lines) => {
  expect(pairsOf(analysed([pageOf(lines)]))).toEqual(cards)
})

test('a caption beside a ruled table leaves its rows alone', () => {
  const rows = RUSSIAN.map((pair, at) => ({ text: pair.join('\t'), y: 130 + 20 * at }))
  const page = pageOf([...rows, { text: '*Nouns*', x: 60, y: 161, size: 28 }], [260, 380])
  const across = [...rows.keys(), rows.length].map((at) => ({ at: 116 + 20 * at, from: 250, to: 500 }))
  const down = [250, 370, 500].map((at) => ({ at, from: 116, to: 116 + 20 * rows.length }))
  expect(pairsOf(analysed([{ ...page, across, down }]))).toEqual(RUSSIAN)
})

test('two lists side by side are not read as the table of an earlier page', () => {
  const table = pageOf([...RUSSIAN, ...RUSSIAN.map(([a, b]) => [`${a}а`, `${b}s`])].map((pair) => pair.join('\t')))
  const half = GERMAN.length / 2
  const lists = GERMAN.slice(0, half).map((pair, at) => `${pair.join(': ')}\t${GERMAN[half + at]?.join(': ')}`)
  const cards = pairsOf(
    analysed([
      ...Array(9)
        .fill(table)
        .map((page) => structuredClone(page)),
      pageOf(lists),
    ]),
  )
  expect(cards.slice(-GERMAN.length).sort()).toEqual(GERMAN.toSorted())
})

test('the letters that mark a few inner items of a long list come off', () => {
  const long = [...GERMAN, ...RUSSIAN, ...CHINESE].map((pair, at) => `${at + 1}. ${pair.join(' - ')}`)
  const inner = TERMS.slice(0, 4).map((pair, at) => `${'abcd'[at]}. ${pair.join(' - ')}`)
  expect(pairsOf(analysed([pageOf([...long, ...inner])])).slice(-4)).toEqual(TERMS.slice(0, 4))
})

test('a dense page of code does not decide how the questions around it are read', () => {
  const filler = 'Travellers who have seen one tend to describe it at length to anybody who will listen, and then'
  const answerOf = (meaning: string, round: number) => [
    `_Answer_ It is ${meaning}, as sheet ${round} says.`,
    filler,
    `${filler} stop.`,
  ]
  const questions = [1, 2, 3, 4, 5, 6].map((round) =>
    pageOf(
      TERMS.flatMap(([term, meaning], at) => [
        `${8 * round + at - 7}. *What is the ${term} on sheet ${round}?*`,
        ...answerOf(meaning, round),
        '',
      ]),
    ),
  )
  const code = pageOf(
    [...GERMAN, ...GERMAN, ...GERMAN, ...GERMAN].map(([, name], at) => `*let* ${name}${at} = of(${at})`),
  )
  const fronts = pairsOf(analysed([...questions, code, structuredClone(code)])).map(([front]) => front)
  expect(fronts.filter((front) => front?.startsWith('What is the'))).toHaveLength(6 * TERMS.length)
})
