import type { NoteRow, ReadOptions, ReadResult } from '../reading.ts'

export interface Request {
  bytes: Uint8Array
  options: Omit<ReadOptions, 'onProgress'>
}

export type Reply =
  | { kind: 'progress'; done: number; total: number }
  /** Rows go ahead of their result, a slice each time the server asks: it can do nothing else while it takes one in. */
  | { kind: 'rows'; rows: NoteRow[] }
  | { kind: 'result'; result: ReadResult }
