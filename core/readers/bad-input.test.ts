import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { BYTES_PER_MB, DEFAULT_LIMITS } from '../limits.ts'
import { readFile } from './read-file.ts'

const fixture = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url))
const read = (bytes, limits) =>
  readFile(bytes, { fileName: 'a', limits: { ...DEFAULT_LIMITS, ...limits }, maxBytes: 500 * BYTES_PER_MB })
const withPart = (name, part, content) => zipSync({ ...unzipSync(fixture(name)), [part]: content }, { level: 1 })

describe('limits', () => {
  const nested = (open, close = '') => Buffer.from(open.repeat(200_000) + close.repeat(200_000))

  test.each([
    ['a web page', () => Buffer.concat([Buffer.from('<html>'), nested('<div>', '</div>')])],
    ['bare tags', () => nested('<div>\n')],
    ['a cell', () => Buffer.concat([Buffer.from('Hund\tdog\nEi\t'), nested('<span>')])],
    ['a docx', () => withPart('handout.docx', 'word/document.xml', nested('<w:p>', '</w:p>'))],
    ['an odt', () => withPart('colours.odt', 'content.xml', nested('<text:span a="/">'))],
    ['rich text', () => Buffer.concat([Buffer.from('{\\rtf1'), nested('{')])],
    ['a Pleco file', () => Buffer.concat([Buffer.from('<?xml version="1.0"?><plecoflash>'), nested('<card>')])],
  ])('%s nested past the limit is refused by it', async (_, make) => {
    expect((await read(make())).refusal).toEqual({ code: 'too-deep', limit: DEFAULT_LIMITS.nestingDepth })
  })

  test('the nesting limit can be raised, and tags left open in many cells do not add up', async () => {
    const page = Buffer.from(`<html>${'<div>'.repeat(300)}<table><tr><td>Hund<td>dog`)
    expect([(await read(page)).ok, (await read(page, { nestingDepth: 400 })).ok]).toEqual([false, true])
    const lines = Array.from({ length: 300 }, (_, at) => `<b>Wort ${at}\tword ${at}<br>`)
    expect((await read(Buffer.from(lines.join('\n')))).reading.rows).toHaveLength(300)
  })

  test.each([
    ['handout.docx', 'word/document.xml'],
    ['two-sheets.xlsx', 'xl/sharedStrings.xml'],
    ['quiz.pptx', 'ppt/slides/slide1.xml'],
    ['colours.odt', 'content.xml'],
  ])('%s with more markup than memory could parse is refused, whatever size it claims', async (name, part) => {
    const bytes = Buffer.from(withPart(name, part, Buffer.alloc(3 * BYTES_PER_MB, ' ')))
    const refusal = { code: 'unpacks-too-large', limitMb: 2 }
    expect((await read(bytes, { readMemoryMb: 32 })).refusal).toEqual(refusal)
    bytes.writeUInt32LE(5, bytes.lastIndexOf(part) - 22)
    expect((await read(bytes, { readMemoryMb: 32 })).refusal).toEqual(refusal)
  })
})

describe('any bytes give a reading or a refusal', () => {
  const RUNS = Number(process.env.FUZZ_RUNS ?? 40)
  const SEED = Number(process.env.FUZZ_SEED ?? 1)

  function holdsFor(files, numRuns) {
    const property = fc.asyncProperty(files, async (bytes) => {
      const result = await read(bytes)
      if (!result.ok) {
        expect(result.refusal.code).not.toBe('reader-failed')
        return
      }
      const { rows, columns } = result.reading
      expect(rows.length).toBeGreaterThan(0)
      for (const { note, cells } of rows) {
        expect(Boolean(note.front || note.frontMedia)).toBe(true)
        expect(cells?.length).toBe(columns?.length)
      }
    })
    return fc.assert(property, { seed: SEED, numRuns, endOnFailure: true })
  }

  /** Overwrites, drops and repeats stretches of the bytes. */
  function damaged(bytes, insertions = fc.uint8Array({ maxLength: 4 })) {
    const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.integer({ min: -30, max: 30 }), insertions)
    const apply = (file, [at, dropped, added]) =>
      Buffer.concat([file.subarray(0, at), Buffer.from(added), file.subarray(Math.max(0, at + dropped))])
    return fc.array(edit, { minLength: 1, maxLength: 6 }).map((edits) => edits.reduce(apply, Buffer.from(bytes)))
  }

  const pieces = (list) => fc.array(fc.constantFrom(...list.split('¦')), { maxLength: 120, size: 'max' })
  const TEXT =
    'Hund¦dog¦水¦дом¦word¦meaning¦1¦2. ¦\n¦\n¦\n\n¦\t¦,¦;¦|¦"¦ - ¦: ¦=¦::¦:::¦\n?\n¦==¦#flashcards¦ #card¦- ¦# ¦```¦**¦Q: ¦A: ¦a) ¦b) ¦{{c1::¦{{cloze ¦}}¦<!--¦<details>¦<summary>¦</summary>¦</details>¦|---|¦\nSTART\n¦\nEND\n¦[¦]¦/ə/¦//¦constructor¦__proto__'

  test.each([
    ['text', '', TEXT],
    ['Anki text', '#separator:tab\n', `#html:true\n¦#tags column:2\n¦#columns:a\tb\n¦<br>¦${TEXT}`],
    [
      'a web page',
      '<html>',
      '<table>¦<tr>¦<td>¦<td rowspan=9>¦<td colspan=-1>¦</table>¦<li>¦<ul>¦<h2>¦<b>¦<p>¦<img>¦Hund¦dog¦ - ',
    ],
    [
      'rich text',
      '{\\rtf1 ',
      "{}¦{\\*¦}¦\\par ¦\\cell ¦\\row ¦\\trowd\\clvmrg\\cellx1 ¦\\intbl ¦\\u-1 ¦\\uc9 ¦\\'zz¦\\'e4¦\\bin3 ¦\\ansicpg7 ¦\\¦Hund¦ - ",
    ],
  ])('%s made of its own syntax', (_, start, list) =>
    holdsFor(
      pieces(list).map((parts) => Buffer.from(`${start}${parts.join('')}}`)),
      RUNS * 4,
    ),
  )

  test('JSON of any shape', () =>
    holdsFor(
      fc.jsonValue().map((value) => Buffer.from(JSON.stringify({ a: value }))),
      RUNS * 4,
    ))

  test('bytes of any kind', () => holdsFor(fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }), RUNS * 4))

  test.each(['german.csv', 'colours.rtf', 'handout.docx'])('a damaged %s', (name) =>
    holdsFor(damaged(fixture(name)), RUNS),
  )

  test.each([
    ['colours.odt', 'content.xml'],
    ['pictures.xlsx', 'xl/drawings/drawing1.xml'],
    ['pictures.xlsx', 'xl/worksheets/sheet1.xml'],
    ['quiz.pptx', 'ppt/slides/slide3.xml'],
  ])('%s with a damaged %s', (name, part) => {
    const parts = unzipSync(fixture(name))
    const files = damaged(parts[part], fc.constantFrom('', '<', '>', '"', '9999999', '-'))
    return holdsFor(
      files.map((content) => zipSync({ ...parts, [part]: content }, { level: 0 })),
      RUNS / 2,
    )
  })
})
