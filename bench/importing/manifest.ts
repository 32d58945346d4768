import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { parse } from 'csv-parse/sync'
import { z } from 'zod'
import { DIGEST_CHARACTERS } from './compare.ts'

/** No owner has files in both. Nothing may be tuned to the held-out set, so its files are never named in output. */
export const SETS = ['development', 'held-out'] as const
export type SetName = (typeof SETS)[number]

/** The text layer of a `damaged` PDF is absent, or is not what the page shows. */
export const KINDS = ['cards', 'no-cards', 'damaged'] as const

const SampleRow = z.object({
  repository: z.string(),
  commit: z.string().regex(/^[0-9a-f]{40}$/),
  path: z.string(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  /** The labelled pages of a PDF. Other files are labelled whole. */
  pages: z.string().transform((pages) => pages || undefined),
  kind: z.enum(KINDS),
})
const CardsRow = z.object({ sha256: z.string(), digests: z.string() })

/** Someone's public file, with a digest of each of its model-labelled cards. */
export type Sample = z.infer<typeof SampleRow> & { set: SetName; digests: string[] }

function rowsOf<Row>(name: string, schema: z.ZodType<Row>): Row[] {
  const text = readFileSync(new URL(`manifest/${name}`, import.meta.url))
  return z.array(schema).parse(parse(text, { delimiter: '\t', columns: true, quote: false }))
}

export function loadSamples(set: SetName): Sample[] {
  const cards = new Map(rowsOf(`${set}.cards.tsv`, CardsRow).map(({ sha256, digests }) => [sha256, digests]))
  const oneDigest = new RegExp(`.{${DIGEST_CHARACTERS}}`, 'g')
  return rowsOf(`${set}.tsv`, SampleRow).map((row) => ({
    ...row,
    set,
    digests: cards.get(row.sha256)?.match(oneDigest) ?? [],
  }))
}

export const isPdf = ({ path }: Pick<Sample, 'path'>): boolean => extname(path).toLowerCase() === '.pdf'

/** Its name in the folder of downloads. */
export const fileNameOf = ({ sha256, path }: Sample): string => sha256 + extname(path).toLowerCase()

export function labelOf({ set, repository, path, sha256 }: Sample): string {
  return set === 'held-out' ? `held-out ${sha256.slice(0, 8)}` : `${repository}/${path}`
}
