declare module 'word-extractor/lib/buffer-reader.js' {
  export default class BufferReader {
    constructor(file: Buffer)
  }
}

declare module 'word-extractor/lib/word-ole-extractor.js' {
  import type { Readable } from 'node:stream'
  import type BufferReader from 'word-extractor/lib/buffer-reader.js'

  export interface Extracted {
    getBody(options: { filterUnicode: boolean }): string
  }

  export default class WordOleExtractor {
    /** The stretches of text, with where they lie in the `WordDocument` stream and their bytes per character. */
    protected _pieces: { text: string; startFilePos: number; endFilePos: number; bpc: number }[]
    extract(reader: BufferReader): Promise<Extracted>
    protected documentStream(file: unknown, name: string): Promise<Readable>
    protected streamBuffer(stream: Readable): Promise<Buffer>
    protected extractWordDocument(file: unknown, main: Buffer): Promise<Extracted>
    protected writeParagraphProperties(main: Buffer, table: Buffer): void
  }
}
