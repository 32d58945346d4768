import fc from 'fast-check'
import { expect, test } from 'vitest'
import { type Line, plainText } from '../../../bots/dialog/contract/screen.ts'
import { toMarkdown } from '../../../bots/discord/markup.ts'
import { interpret, shownText } from './markdown.ts'

const MARKUP = [
  ...['# a', '-# a', '> a', '>>> a', '- a', '* a', '1. a', '**a**', '*a*', '_a_', '__a__', '~~a~~', '||a||', '`a`'],
  ...['```\na```', '[a](https://example.org)', '<@1>', '<@&1>', '<#1>', '@everyone', '<t:1:R>', '<:owl:1>', ':smile:'],
  ...['</review:1>', '<https://example.org>', '\\*'],
]
const PIECES = [...MARKUP, ...'*_~`|\\<>[]()#-+:@/.1a \n\t\r😀', 'https://', 'https://a.org/b_c~~d', '¯\\_(ツ)_/¯']

const text = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }), fc.string({ unit: 'grapheme' }))
const style = fc.constantFrom(undefined, 'bold', 'italic', 'code', 'strike')
const lines = fc.array(fc.array(fc.record({ text, style }), { maxLength: 5 }), { maxLength: 4 })

test.each(MARKUP)('%j would be markup, and is shown as typed', (typed) => {
  expect(shownText(typed)).not.toBe(typed)
  expect(shownText(toMarkdown([[{ text: typed }]]))).toBe(typed)
})

test('any styled text reads back letter for letter', () => {
  const readsBack = (written: Line[]) => shownText(toMarkdown(written)) === plainText(written)
  fc.assert(fc.property(lines, readsBack), { seed: 1, numRuns: 1000 })
})

test('styles survive next to spaces and across lines, and an address stays a link', () => {
  const line: Line = [
    { text: ' der\nHund ', style: 'italic' },
    { text: 'a*b', style: 'code' },
    { text: 'dog', style: 'bold' },
    { text: ' https://example.org/a_b_c.' },
  ]
  expect(interpret(toMarkdown([line])).filter((run) => run.style)).toEqual([
    { text: 'der', style: 'italic' },
    { text: 'Hund', style: 'italic' },
    { text: 'a*b', style: 'code' },
    { text: 'dog', style: 'bold' },
    { text: 'https://example.org/a_b_c', style: 'link' },
  ])
})
