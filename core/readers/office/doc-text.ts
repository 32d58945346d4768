/// <reference path="./word-extractor.d.ts" />
import BufferReader from 'word-extractor/lib/buffer-reader.js'
import WordOleExtractor, { type Extracted } from 'word-extractor/lib/word-ole-extractor.js'
import { groupBy } from '../../../lib/statistics.ts'
import { type Extra, extrasOf } from './doc-cells.ts'

/** Characters for private use, short of those in which symbol fonts are written. */
const MARKS = { first: 0xe000, most: 0x1000 }
export const MARK = /[\ue000-\uefff]/g

export interface MarkedText {
  /** A tab ends each cell, and a line end each row or paragraph. A row's mark stands in its last cell. */
  text: string
  extras: Map<string, Extra>
}

/** The library gives only plain text, so a character in that text is made to stand for each thing that it would drop. */
class MarkingExtractor extends WordOleExtractor {
  readonly extras = new Map<string, Extra>()
  private readonly marks = new Map<string, string>()
  private data: Buffer = Buffer.alloc(0)

  protected override async extractWordDocument(file: unknown, main: Buffer): Promise<Extracted> {
    // A file without pictures has no such stream.
    const read = async () => this.streamBuffer(await this.documentStream(file, 'Data'))
    this.data = await read().catch(() => this.data)
    return super.extractWordDocument(file, main)
  }

  protected override writeParagraphProperties(main: Buffer, table: Buffer): void {
    super.writeParagraphProperties(main, table)
    const pieceOf = ({ at }: Extra) => this._pieces.find((piece) => piece.startFilePos <= at && at < piece.endFilePos)
    const byPiece = groupBy(extrasOf({ main, table, data: this.data }), pieceOf)
    for (const piece of this._pieces) {
      const characters = piece.text.replace(MARK, ' ').split('')
      for (const extra of byPiece.get(piece) ?? []) {
        const at = Math.floor((extra.at - piece.startFilePos) / piece.bpc)
        if (characters[at] === ('picture' in extra ? '\x01' : '\n'))
          characters[at] = this.markOf(extra) ?? characters[at]
      }
      piece.text = characters.join('')
    }
  }

  private markOf(extra: Extra): string | undefined {
    const key = 'picture' in extra ? `at ${extra.at}` : extra.mergedColumns.join()
    if (!this.marks.has(key) && this.marks.size < MARKS.most) {
      const mark = String.fromCharCode(MARKS.first + this.marks.size)
      this.marks.set(key, mark)
      this.extras.set(mark, extra)
    }
    return this.marks.get(key)
  }
}

export async function markedTextOf(bytes: Uint8Array): Promise<MarkedText> {
  const extractor = new MarkingExtractor()
  const body = (await extractor.extract(new BufferReader(Buffer.from(bytes)))).getBody({ filterUnicode: false })
  const { extras } = extractor
  const endsRow = (mark: string) => 'mergedColumns' in (extras.get(mark) ?? {})
  const text = body.replace(new RegExp(`\t(${MARK.source})`, 'g'), (whole, mark) =>
    endsRow(mark) ? `${mark}\t\n` : whole,
  )
  return { text, extras }
}
