import { DomUtils, parseDocument } from 'htmlparser2'
import { share } from '../../../../lib/statistics.ts'
import { noteFromCells } from '../../columns/note-from-cells.ts'
import type { Column, NoteRow, Reading, Skipped } from '../../reading.ts'

const COLUMNS: Column[] = [{ role: 'front' }, { role: 'remark' }, { role: 'transcription' }, { role: 'back' }]
const ENTRY = /^([^\t[\]]*\p{sc=Han}[^\t[\]]*)(?:\[([^\t[\]]*)\])?\t([^\t]*)\t([^\t]*)$/u
const CATEGORY = /^\/\/ ?([^\t]*)\t*$/
const LONGEST_LINE = 20_000

/** Pleco keeps its line breaks, its type styles and its links as private-use characters. */
const definitionOf = (text: string) =>
  text
    .replaceAll('\ueab1', '\n')
    .replace(/\ueab8[^\ueab8\ueabb]*\ueabb/g, (link) => /\p{sc=Han}+/u.exec(link)?.[0] ?? '')
    .replace(/\p{Co}/gu, '')

function rowOf([simplified = '', traditional = '', pinyin = '', definition = '']: string[], tags: string[]): NoteRow {
  const cells = [simplified, traditional === simplified ? '' : traditional, pinyin, definitionOf(definition)]
  return { note: { ...noteFromCells(cells, COLUMNS), ...(tags.length > 0 && { tags }) }, cells }
}

function readXml(text: string): Reading {
  const named = (name: string, within: Parameters<typeof DomUtils.getElementsByTagName>[1]) =>
    DomUtils.getElementsByTagName(name, within)
  const rows = named('card', parseDocument(text, { xmlMode: true })).map((card) => {
    const headwords = named('headword', card)
    const [simplified, traditional] = ['sc', 'tc'].map((set) =>
      headwords.find(({ attribs }) => attribs.charset === set),
    )
    const parts = [
      simplified ?? headwords[0],
      simplified && traditional,
      named('pron', card)[0],
      named('defn', card)[0],
    ]
    const tags = named('catassign', card).flatMap(({ attribs }) => attribs.category?.split('/') ?? [])
    return rowOf(
      parts.map((part) => (part ? DomUtils.textContent(part) : '')),
      tags,
    )
  })
  return { rows, skipped: [], columns: COLUMNS }
}

/** Pleco's export: `simplified[traditional]`, pinyin and a definition between tabs, under `//category` lines; or its XML. */
export function readPleco(text: string): Reading | undefined {
  if (/^<\?xml[^>]*>\s*<plecoflash/.test(text)) return readXml(text)
  if (!/^\/\/|^[^\t\n]+\]\t/m.test(text.slice(0, LONGEST_LINE))) return undefined
  const lines = text.split('\n').filter((line) => line.trim())
  const entryOf = (line: string) =>
    line.length < LONGEST_LINE && line.indexOf('\t') < 100 ? ENTRY.exec(line)?.slice(1) : undefined
  const isPleco = (line: string) =>
    CATEGORY.test(line) || /^[^\p{sc=Hiragana}\p{sc=Katakana}]*$/u.test(entryOf(line)?.slice(0, 3).join('') ?? 'の')
  if (share(lines, isPleco) < 0.9) return undefined

  const rows: NoteRow[] = []
  const skipped: Skipped[] = []
  let tags: string[] = []
  for (const line of lines) {
    const [category, entry] = [CATEGORY.exec(line)?.[1], entryOf(line)]
    if (category !== undefined) tags = category.split('/').filter(Boolean)
    if (entry && category === undefined) rows.push(rowOf(entry, tags))
    else skipped.push({ text: line, reason: category === undefined ? 'one-side' : 'heading' })
  }
  return rows.some(({ note }) => note.back) ? { rows, skipped, columns: COLUMNS } : undefined
}
