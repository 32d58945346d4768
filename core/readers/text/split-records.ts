export interface TextRecord {
  cells: string[]
  hasQuotes: boolean
}

/** The place of the quote that closes the cell opened at `start`, passing over doubled ones. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

function pastSpaces(text: string, start: number, separator: string): number {
  let at = start
  while (text[at] === ' ' && separator !== ' ') at++
  return at
}

/**
 * Splits CSV and its kin. A cell counts as quoted only if its closing quote ends it, so a stray quote in a typed list
 * stays a character of one cell. A CSV parser would fail there, or swallow the rows that follow.
 */
export function splitRecords(text: string, separator: string): TextRecord[] {
  const endsCell = (at: number) => at >= text.length || text[at] === separator || text[at] === '\n'
  const records: TextRecord[] = []
  let record: TextRecord = { cells: [], hasQuotes: false }
  for (let start = 0; start <= text.length; ) {
    const opening = pastSpaces(text, start, separator)
    const closing = text[opening] === '"' ? closingQuote(text, opening) : -1
    let end = closing < 0 ? start : pastSpaces(text, closing + 1, separator)
    if (closing >= 0 && endsCell(end)) {
      record.cells.push(text.slice(opening + 1, closing).replaceAll('""', '"'))
      record.hasQuotes = true
    } else {
      for (end = start; !endsCell(end); ) end++
      record.cells.push(text.slice(start, end))
    }
    if (text[end] !== separator) {
      if (record.cells.some((cell) => cell.trim())) records.push(record)
      record = { cells: [], hasQuotes: false }
    }
    start = end + 1
  }
  return records
}
