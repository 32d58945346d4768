import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { loadDocx } from './docx.ts'
import { piecesOf } from './docx-pieces.ts'

const paragraph = (text) => `<w:p><w:r><w:rPr><w:sz w:val="20"/></w:rPr><w:t>${text}</w:t></w:r></w:p>`
const cell = (content, merge = '') => `<w:tc><w:tcPr><w:tcW w:w="9"/>${merge}</w:tcPr>${content}</w:tc>`
const documentOf = (body) =>
  `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`

/** Every three words share one meaning, in a cell that is merged downwards. */
function tableOf(count) {
  const rows = Array.from({ length: count }, (_, at) => {
    const meaning = at % 3 ? cell('<w:p/>', '<w:vMerge/>') : cell(paragraph(`m${at}`), '<w:vMerge w:val="restart"/>')
    return `<w:tr>${at ? '' : '<w:trPr><w:tblHeader/></w:trPr>'}${cell(paragraph(`w${at}`))}${meaning}</w:tr>`
  })
  return `<w:tbl>${rows.join('')}</w:tbl>`
}

test('pieces end between blocks and rows, but not within merged cells or an inner table', () => {
  const nested = `<w:tbl><w:tr>${cell(tableOf(6))}</w:tr></w:tbl>`
  const pieces = [...piecesOf(documentOf(paragraph('Title') + tableOf(6) + nested), 20)]
  expect(pieces.map(({ xml, endsInTable }) => [xml.match(/>(Title|w\d)</g).length, endsInTable])).toEqual([
    [1, false],
    [3, true],
    [3, false],
    [6, false],
  ])
})

test('a table that is converted in pieces stays one table, in its order', async () => {
  const xml = documentOf(paragraph('Before') + tableOf(900) + paragraph('After'))
  const bytes = zipSync({ 'word/document.xml': Buffer.from(xml) })
  const { tables, text } = await loadDocx(bytes, { limits: DEFAULT_LIMITS, maxBytes: 2 ** 22 })
  expect(text.split(/\n+/).filter(Boolean)).toEqual(['Before', 'After'])
  expect(tables.map(({ rows }) => rows.map(({ cells }) => cells.map((text) => text.trim()).join()))).toEqual([
    Array.from({ length: 900 }, (_, at) => `w${at},m${at - (at % 3)}`),
  ])
})
