import type { ReadOptions, ReadResult, Row } from '../reading.ts'

export interface Request {
  bytes: Uint8Array
  options: Omit<ReadOptions, 'onProgress'>
}

export type Reply =
  | { kind: 'progress'; done: number; total: number }
  /** The rows go ahead of their result, in slices, since the server can do nothing else while it takes a message in. */
  | { kind: 'rows'; rows: Row[] }
  | { kind: 'result'; result: ReadResult }
