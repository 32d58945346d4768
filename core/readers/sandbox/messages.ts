import type { NoteRow, ReadOptions, ReadResult } from '../reading.ts'
import type { Fault } from './fault.ts'

export interface FileRequest {
  bytes: Uint8Array
  options: Omit<ReadOptions, 'onProgress'>
}

export type Request =
  /** The first message. A process that is to read many files loads the commonest readers before any. */
  { kind: 'start'; memoryMb: number; preload: boolean } | ({ kind: 'read' } & FileRequest) | { kind: 'next-rows' }

export type Reply =
  /** The process has started up, and begins the file. */
  | { kind: 'begun' }
  | { kind: 'progress'; done: number; total: number }
  /**
   * Rows are sent before the result, one slice per request, since deserialising a message blocks the server's event
   * loop.
   */
  | { kind: 'rows'; rows: NoteRow[] }
  | { kind: 'result'; result: ReadResult; isReusable: boolean }
  | { kind: 'fault'; fault: Fault }
