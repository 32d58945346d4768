import { z } from 'zod'

/**
 * A backup is gzipped UTF-8 text: a header line; for each table that has rows, a heading line, the rows in the text
 * format of `COPY` and `END_OF_ROWS`; and a closing line. Those three kinds of line are JSON.
 */
export const FORMAT = { name: 'deckhand-backup', version: 1 } as const

/** `COPY` doubles every backslash in a value, so no row can look like this. */
export const END_OF_ROWS = '\\.\n'

/** What every version of the format begins with. */
export const stampSchema = z.looseObject({ format: z.literal(FORMAT.name), version: z.int(), release: z.string() })

export const headerSchema = stampSchema.extend({ madeAt: z.iso.datetime(), migrations: z.array(z.string()) })
export type Header = z.infer<typeof headerSchema>

export const sectionSchema = z.union([
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sequences: z.record(z.string(), z.string().regex(/^-?\d+$/)) }),
])
export type Section = z.infer<typeof sectionSchema>

export interface Contents {
  readonly header: Header
  /** By table. */
  readonly rows: Readonly<Record<string, number>>
}

/** Says why a backup cannot be made or restored, in words for the operator. */
export class BackupError extends Error {
  override readonly name = 'BackupError'
}
