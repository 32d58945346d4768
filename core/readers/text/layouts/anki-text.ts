import type { GridRow } from '../../columns/read-grid.ts'
import { htmlToText } from '../../html.ts'
import type { Skipped } from '../../reading.ts'
import { type Cut, DECLARED_FIT, type Layout } from '../layout.ts'
import { splitRecords } from '../split-records.ts'
import { likeliestSeparator, MEDIA_REFERENCE, withoutMarkup } from './delimited.ts'

const DIRECTIVE =
  /^"?#(separator|html|tags|columns|notetype|deck|if matches|(?:guid|notetype|deck|tags) column) ?:(.*)$/i
const SEPARATOR_NAMES: Record<string, string> = {
  tab: '\t',
  comma: ',',
  semicolon: ';',
  space: ' ',
  pipe: '|',
  colon: ':',
}
const SAMPLE_CHARACTERS = 20_000

function readPreamble(text: string): { directives: Map<string, string>; skipped: Skipped[]; body: string } {
  const directives = new Map<string, string>()
  const skipped: Skipped[] = []
  let start = 0
  for (const [line] of text.matchAll(/[^\n]*\n/gy)) {
    const [, key, value = ''] = DIRECTIVE.exec(line.slice(0, -1).trimStart()) ?? []
    // A spreadsheet pads every line to the width of the table, and quotes some.
    const unpadded = value.slice(0, 1000).replace(/(?<=.)"?[,;\t ]*$/, '')
    if (key) directives.set(key.toLowerCase(), unpadded.replace(/^ +(?=.)/, ''))
    else if (/^#[^\t]*\t*\n/.test(line)) skipped.push({ text: line.trim(), reason: 'comment' })
    else if (/[^\s,;]/.test(line)) break
    start += line.length
  }
  return { directives, skipped, body: text.slice(start) }
}

/** A file that was saved again by a spreadsheet still names the separator that it had before. */
function separatorOf(named: string | undefined, body: string): string {
  const sample = body.slice(0, SAMPLE_CHARACTERS)
  const declared = named && (SEPARATOR_NAMES[named.toLowerCase()] ?? named[0])
  return declared && sample.includes(declared) ? declared : likeliestSeparator(sample)
}

function cutAnkiText(text: string): Cut {
  const { directives, skipped, body } = readPreamble(text)
  const separator = separatorOf(directives.get('separator'), body)
  const placeOf = (name: string) => Number(directives.get(`${name} column`)) - 1
  const reserved = ['guid', 'notetype', 'deck', 'tags'].map(placeOf)
  const fieldsOf = (cells: string[]) => cells.filter((_, at) => !reserved.includes(at))
  const html = directives.get('html')?.toLowerCase()
  const toText = html === 'true' ? htmlToText : html === 'false' ? String : withoutMarkup

  const records = splitRecords(body, separator).map(({ cells }) => cells)
  const deckOf = (cells: string[]) => (cells[placeOf('deck')]?.trim() || directives.get('deck'))?.split('::') ?? []
  const topDecks = new Set(records.map((cells) => deckOf(cells)[0]))
  const title = topDecks.size === 1 ? [...topDecks][0] : undefined

  const rows: GridRow[] = []
  for (const cells of records) {
    const given = fieldsOf(cells)
    const fields = given.map((field) => toText(field.replace(MEDIA_REFERENCE, '')))
    if (fields.filter((field) => field.trim()).length < 2 && given.slice(0, 2).join().search(MEDIA_REFERENCE) >= 0) {
      skipped.push({ text: given.filter(Boolean).join(' | '), reason: 'missing-media' })
      continue
    }
    const tags = `${directives.get('tags') ?? ''} ${cells[placeOf('tags')] ?? ''}`.match(/\S+/g) ?? []
    const sourceId = cells[placeOf('guid')]?.trim()
    rows.push({ cells: fields, tags: [...deckOf(cells).slice(title ? 1 : 0), ...tags], ...(sourceId && { sourceId }) })
  }
  const names = directives.get('columns')?.split(separator)
  const isExport = reserved.some((place) => place >= 0) || directives.has('html')
  return { grids: [{ rows, header: names ? fieldsOf(names) : isExport ? [] : undefined }], skipped, title }
}

/** Anki's "Notes in Plain Text", which opens with lines such as `#separator:tab`. */
export function proposeAnkiText(sample: string): Layout[] {
  return readPreamble(sample).directives.size > 0 ? [{ name: 'anki', fit: DECLARED_FIT, cut: cutAnkiText }] : []
}
