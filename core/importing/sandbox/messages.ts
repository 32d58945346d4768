import type { ReadOptions, ReadResult } from '../reading.ts'

export interface Request {
  bytes: Uint8Array
  options: Omit<ReadOptions, 'onProgress'>
}

export type Reply = { kind: 'progress'; done: number; total: number } | { kind: 'result'; result: ReadResult }
