import { describe, expect, test } from 'vitest'
import { linesOf, pageOf } from '../../../test/importing/pdf/pages.ts'
import { GERMAN, PROSE } from '../../../test/importing/pdf/short-lists.ts'
import { type Block, findBlocks } from './blocks.ts'
import { cutLine, findGutters } from './gutters.ts'
import type { Page } from './page.ts'
import { textOf } from './passage.ts'
import { findRows } from './table/rows.ts'

const TABLE = GERMAN.slice(0, 6).map((pair) => pair.join('\t'))

function blocksOf(page: Page, panels = 1): Block[] {
  return findBlocks(linesOf(page), { page, left: 0, right: page.width }, panels)
}

function rowsOf(page: Page): string[][] {
  return blocksOf(page).flatMap((block) => findRows(block).map((row) => row.map((cell) => textOf(cell))))
}

describe('gutters', () => {
  test.each<[string, string[], number[]]>([
    ['no lines', [], []],
    ['prose', PROSE, []],
    ['two columns', TABLE, [220]],
    ['three columns', TABLE.map((line) => `${line}\tnoun`), [220, 380]],
    ['a table with a line across it', TABLE.toSpliced(3, 0, 'Words that we met on the second day of the trip'), [220]],
  ])('of %s', (_, lines, expected) => {
    expect(findGutters(linesOf(pageOf(lines)), []).map(Math.ceil)).toEqual(expected)
  })

  test('a line is cut into a cell for each column', () => {
    const cells = linesOf(pageOf(['Dorf\t\tnoun'])).flatMap((line) => cutLine(line, [219.5, 379.5]))
    expect(cells.map((cell) => cell && textOf([cell]))).toEqual(['Dorf', undefined, 'noun'])
  })
})

describe('blocks', () => {
  test('a table stands apart from the prose around it', () => {
    const blocks = blocksOf(pageOf([...PROSE, '', ...TABLE, '', ...PROSE]))
    expect(blocks.map(({ lines, gutters }) => [lines.length, gutters.length])).toEqual([
      [8, 0],
      [6, 1],
      [8, 0],
    ])
  })

  test('panels are read one after the other', () => {
    const lines = TABLE.map((line, at) => `${line}\t${GERMAN[at + 6]?.join('\t')}`)
    const blocks = blocksOf(pageOf(lines, [60, 170, 320, 430]), 2)
    expect(blocks.flatMap((block) => block.lines.map((line) => textOf([line])))).toEqual(
      GERMAN.map((pair) => pair.join(' ')),
    )
  })
})

describe('table rows', () => {
  const [opening, rest] = ['a small group of houses in the country, with a church and', 'a shop']

  test('each line is a row', () => {
    expect(rowsOf(pageOf(TABLE))).toEqual(GERMAN.slice(0, 6))
  })

  test('a wrapped meaning stays in its cell', () => {
    const rows = rowsOf(pageOf(TABLE.toSpliced(2, 0, `Dorf\t${opening}`, `\t${rest}`)))
    expect(rows).toEqual(GERMAN.slice(0, 6).toSpliced(2, 0, ['Dorf', `${opening} ${rest}`]))
  })

  test('a short term with an empty cell is a row of its own', () => {
    expect(rowsOf(pageOf(TABLE.toSpliced(2, 0, 'Dorf')))).toEqual(GERMAN.slice(0, 6).toSpliced(2, 0, ['Dorf', '']))
  })

  test('ruling lines say which lines make a row', () => {
    const page = pageOf(['Pferd\thorse', '', 'Dorf\tvillage', 'Weiler\thamlet', '', 'Gabel\tfork', '', 'Kerze\tcandle'])
    const across = [118, 140, 179, 205, 231].map((at) => ({ at, from: 55, to: 400 }))
    expect(rowsOf({ ...page, across }).map(([front]) => front)).toEqual(['Pferd', 'Dorf Weiler', 'Gabel', 'Kerze'])
  })
})
