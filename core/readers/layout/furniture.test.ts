import { expect, test } from 'vitest'
import { pageOf, type TextLine } from '../../../test/importing/pdf/pages.ts'
import { GERMAN } from '../../../test/importing/pdf/short-lists.ts'
import { withoutFurniture } from './furniture.ts'

const LIST = GERMAN.map((pair) => pair.join(' - '))
const head = (text: string): TextLine => ({ text, y: 50 })
const foot = (text: string): TextLine => ({ text, y: 800 })

test.each<[string, TextLine[][], string[]]>([
  ['a page number', [[...LIST, foot('- 7 -')]], ['- 7 -']],
  ['a count of pages', [[...LIST, foot('Seite 1 von 2')]], ['Seite 1 von 2']],
  ['an imprint', [[...LIST, foot('© Hill School')]], ['© Hill School']],
  [
    'a running header',
    [
      [head('Unit 1 words'), ...LIST],
      [head('Unit 2 words'), ...LIST],
    ],
    ['Unit 1 words', 'Unit 2 words'],
  ],
  [
    'the form of a handout',
    [['Course: German A1', 'Teacher: Ms Roth', '', '', ...LIST]],
    ['Course: German A1', 'Teacher: Ms Roth'],
  ],
])('%s is set aside', (_, pages, expected) => {
  const { body, furniture } = withoutFurniture(pages.map((lines) => pageOf(lines)))
  expect(furniture).toEqual(expected)
  expect(body.map(({ lines }) => lines.length)).toEqual(pages.map(() => LIST.length))
})

test.each<[string, TextLine[]]>([
  ['an empty page', []],
  ['a title', [head('Words for the house'), ...LIST]],
  ['a number amid the text', LIST.toSpliced(5, 0, '12')],
  ['a list of school words', ['Klasse: class', 'Lehrer: teacher', 'Fach: subject', '', '', ...LIST]],
  ['a list of school words with capitals', ['Klasse: Class', 'Lehrer: Teacher', 'Fach: Subject', '', '', ...LIST]],
])('%s has no furniture', (_, lines) => {
  expect(withoutFurniture([pageOf(lines)]).furniture).toEqual([])
})
