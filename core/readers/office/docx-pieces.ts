/** A stretch of a long document's body, as a document of its own. */
export interface Piece {
  xml: string
  /** It ends within a table, which the next piece goes on with. */
  endsInTable: boolean
}

/** Properties that say nothing of the cards. They are most of the elements of a file from Word. */
const UNUSED =
  /<w:(?:rFonts|sz|szCs|lang|color|kern|spacing|jc|ind|shd|bCs|iCs|tcW|vAlign|noWrap|hideMark|trHeight|cnfStyle|proofErr|lsdException|tblHeader|top|left|bottom|right)\b[^<>]*\/>/g
const EMPTIED = /<w:(rPr|pPr|tcPr|trPr|tcBorders|tcMar)><\/w:\1>/g
const TAG = /<(\/?)([\w:]+)[^<>]*>/g
const MERGED_UPWARDS = /<w:vMerge(?: w:val="continue")? ?\/?>/
const [BODY_START, BODY_END] = ['<w:body>', '</w:body>']

export function slimmed(xml: string): string {
  return xml.replace(UNUSED, '').replace(EMPTIED, '').replace(EMPTIED, '')
}

/**
 * Cuts `document.xml` between blocks or between a table's rows into pieces of at least this length. A cell that is
 * merged downwards stays in one piece.
 */
export function* piecesOf(xml: string, characters: number): Generator<Piece> {
  const [start, end] = [xml.indexOf(BODY_START) + BODY_START.length, xml.lastIndexOf(BODY_END)]
  const body = slimmed(xml.slice(start, end))
  const open: string[] = []
  let [from, reopened] = [0, '']

  function pieceUntil(to: number, endsInTable: boolean): Piece {
    const content = reopened + body.slice(from, to) + (endsInTable ? '</w:tbl>' : '')
    from = to
    reopened = endsInTable ? '<w:tbl>' : ''
    return { xml: xml.slice(0, start) + content + xml.slice(end), endsInTable }
  }

  for (const { 0: tag, 1: closes, 2: name = '', index } of body.matchAll(TAG)) {
    if (closes) {
      open.pop()
      continue
    }
    if (index - from >= characters) {
      const isRow = name === 'w:tr' && open.length === 1 && open[0] === 'w:tbl'
      if (open.length === 0) yield pieceUntil(index, false)
      else if (isRow && !MERGED_UPWARDS.test(body.slice(index, body.indexOf('</w:tr>', index))))
        yield pieceUntil(index, true)
    }
    if (!tag.endsWith('/>')) open.push(name)
  }
  yield pieceUntil(body.length, false)
}

/** Other writers than Word may name the elements otherwise. Their files are read whole. */
export const canCut = (xml: string): boolean => xml.includes(BODY_START) && xml.includes(BODY_END)
