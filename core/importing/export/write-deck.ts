import type { ExportedDeck } from './apkg.ts'
import { writeCsv } from './csv.ts'
import type { ExportFormat } from './job-kinds.ts'

export interface WriteRequest {
  readonly deck: ExportedDeck
  readonly format: ExportFormat
  readonly now: Date
}

/** Writes on this thread. While serving people, use `writeIsolated`. */
export async function writeDeck({ deck, format, now }: WriteRequest): Promise<Uint8Array> {
  if (format === 'csv') return writeCsv(deck.rows.map((row) => row.note))
  return (await import('./apkg.ts')).writeApkg(deck, now)
}
