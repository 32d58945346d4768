import { constants } from 'node:buffer'
import { crc32, inflateRawSync } from 'node:zlib'
import { Decompress } from 'fzstd'
import { sum } from '../../lib/statistics.ts'
import { BYTES_PER_MB } from '../limits.ts'
import type { ReadOptions, ReadRefusal } from './reading.ts'
import { type Listing, readDirectory } from './zip-directory.ts'

type Refused = { ok: false; refusal: ReadRefusal }
type Unpacked = { ok: true; bytes: Uint8Array } | Refused

export interface Zip {
  /** Files by name, without folders. A name that is not UTF-8 is given as Latin-1, so its bytes can be had back. */
  entries: Map<string, Uint8Array>
  /** The names that are not UTF-8. */
  legacyNames: Set<string>
  /** Unpacks a zstd stream found inside, out of what is left of the archive's budget. */
  unzstd(bytes: Uint8Array): Unpacked
}

interface Budget {
  leftBytes: number
  exceeded: Refused
}

const METHOD = { stored: 0, deflated: 8 }
/** Parsed, XML takes at least this many times its size. */
const PARSED_MARKUP_FACTOR = 16
const DAMAGED: Refused = { ok: false, refusal: { code: 'damaged' } }

/** The names of the files in an archive, without unpacking any. None where the archive cannot be read. */
export function listZip(bytes: Uint8Array): string[] {
  return readDirectory(bytes)?.map((listing) => listing.name) ?? []
}

export function isMarkup(name: string): boolean {
  return /\.(?:xml|rels|vml)$/i.test(name)
}

function budgetOf(leftBytes: number): Budget {
  const limitMb = Math.ceil(leftBytes / BYTES_PER_MB)
  return { leftBytes, exceeded: { ok: false, refusal: { code: 'unpacks-too-large', limitMb } } }
}

/** Nothing is unpacked past the limit on archives, nor past what the reader's memory could hold. */
export function openZip(bytes: Uint8Array, options: ReadOptions): { ok: true; zip: Zip } | Refused {
  const listings = readDirectory(bytes)
  if (!listings) return DAMAGED
  if (listings.some((listing) => listing.encrypted)) return { ok: false, refusal: { code: 'locked' } }

  const memoryBytes = options.limits.readMemoryMb * BYTES_PER_MB
  const budget = budgetOf(Math.min(options.maxBytes * options.limits.unpackFactor, memoryBytes))
  const markupBudget = budgetOf(Math.min(budget.leftBytes, memoryBytes / PARSED_MARKUP_FACTOR))
  const claimed = (among: Listing[]) => sum(among.map(({ claimedSize }) => claimedSize))
  if (claimed(listings.filter(({ name }) => isMarkup(name))) > markupBudget.leftBytes) return markupBudget.exceeded
  if (claimed(listings) > budget.leftBytes) return budget.exceeded

  const entries = new Map<string, Uint8Array>()
  for (const listing of listings) {
    const isBoundAsMarkup = isMarkup(listing.name) && markupBudget.leftBytes < budget.leftBytes
    const unpacked = unpack(listing, isBoundAsMarkup ? markupBudget : budget)
    if (unpacked.ok && isBoundAsMarkup) budget.leftBytes -= unpacked.bytes.length
    if (!unpacked.ok) return unpacked
    entries.set(listing.name, unpacked.bytes)
  }
  const legacyNames = new Set(listings.flatMap((listing) => (listing.legacyName ? [listing.name] : [])))
  return { ok: true, zip: { entries, legacyNames, unzstd: (packed) => unzstd(packed, budget) } }
}

function unpack({ method, packed, checksum }: Listing, budget: Budget): Unpacked {
  if (method !== METHOD.stored && method !== METHOD.deflated) return { ok: false, refusal: { code: 'unsupported' } }
  try {
    const maxOutputLength = Math.min(Math.floor(budget.leftBytes) + 1, constants.MAX_LENGTH)
    const bytes = method === METHOD.stored || packed.length === 0 ? packed : inflateRawSync(packed, { maxOutputLength })
    budget.leftBytes -= bytes.length
    if (budget.leftBytes < 0) return budget.exceeded
    return crc32(bytes) === checksum ? { ok: true, bytes } : DAMAGED
  } catch (error) {
    return error instanceof RangeError ? budget.exceeded : DAMAGED
  }
}

function unzstd(packed: Uint8Array, budget: Budget): Unpacked {
  const chunks: Uint8Array[] = []
  try {
    new Decompress((chunk) => {
      budget.leftBytes -= chunk.length
      // Throwing is the only way to stop the decoder part way.
      if (budget.leftBytes < 0) throw new RangeError('Past the budget')
      chunks.push(chunk)
    }).push(packed, true)
    return { ok: true, bytes: Buffer.concat(chunks) }
  } catch {
    return budget.leftBytes < 0 ? budget.exceeded : DAMAGED
  }
}
