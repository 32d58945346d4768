/** The streams of a Word 97 file. The names below are those of its specification, [MS-DOC]. */
export interface Streams {
  main: Buffer
  table: Buffer
  data: Buffer
}

/** What the plain text leaves out. `at` is the last byte of its character in the main stream. */
export type Extra = { at: number } & ({ mergedColumns: number[] } | { picture: Buffer })

interface Run {
  from: number
  to: number
  /** The operand of each property, by its `sprm`. */
  properties: [sprm: number, operand: Buffer][]
}

const PAGE_BYTES = 512
/** Where the file's header points to the pages of properties, and the size of a run's entry on such a page. */
const RUNS = { characters: { pointerAt: 0xfa, entryBytes: 1 }, paragraphs: { pointerAt: 0x102, entryBytes: 13 } }
const SPRM = { tDefTable: 0xd608, tVertMerge: 0xd62b, cPicLocation: 0x6a03 }
/** By the top three bits of a `sprm`. Where there is none, the operand starts with its length. */
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, undefined, 3]
const TC80_BYTES = 20
const FVM_MERGE = 1
const SIGNATURES = ['89504e470d0a1a0a', 'ffd8ff'].map((hex) => Buffer.from(hex, 'hex'))

/** Past the end it reads 0, since a file whose text can be read is not refused for its properties. */
const uint = (buffer: Buffer, at: number, bytes: number) =>
  at >= 0 && at + bytes <= buffer.length ? buffer.readUIntLE(at, bytes) : 0

function propertiesIn(list: Buffer): Run['properties'] {
  const properties: Run['properties'] = []
  for (let at = 0; at + 2 < list.length; ) {
    const sprm = uint(list, at, 2)
    const fixed = OPERAND_BYTES[sprm >> 13]
    const isLong = sprm === SPRM.tDefTable
    const start = at + 2 + (fixed ? 0 : isLong ? 2 : 1)
    at = start + (fixed ?? (isLong ? uint(list, start - 2, 2) - 1 : uint(list, start - 1, 1)))
    properties.push([sprm, list.subarray(start, at)])
  }
  return properties
}

function* runsOf({ main, table }: Streams, kind: keyof typeof RUNS): Generator<Run> {
  const { pointerAt, entryBytes } = RUNS[kind]
  const index = table.subarray(uint(main, pointerAt, 4)).subarray(0, uint(main, pointerAt + 4, 4))
  const pageCount = Math.max(0, (index.length - 4) >> 3)
  const pages = new Set(Array.from({ length: pageCount }, (_, at) => uint(index, (pageCount + 1 + at) * 4, 4)))
  for (const number of pages) {
    const page = main.subarray(number * PAGE_BYTES, (number + 1) * PAGE_BYTES)
    const runCount = uint(page, PAGE_BYTES - 1, 1)
    for (let run = 0; run < runCount; run++) {
      const at = 2 * uint(page, (runCount + 1) * 4 + run * entryBytes, 1)
      if (at === 0) continue
      const size = uint(page, at, 1)
      // A paragraph's size counts pairs of bytes, and its style's number comes before its properties.
      const [start, end] =
        kind === 'characters'
          ? [at + 1, at + 1 + size]
          : size > 0
            ? [at + 3, at + 2 * size]
            : [at + 4, at + 2 + 2 * uint(page, at + 1, 1)]
      const [from, to] = [uint(page, run * 4, 4), uint(page, run * 4 + 4, 4)]
      yield { from, to, properties: propertiesIn(page.subarray(start, end)) }
    }
  }
}

function mergedColumnsOf({ properties }: Run): number[] {
  return properties.flatMap(([sprm, operand]) => {
    const first = uint(operand, 0, 1)
    if (sprm === SPRM.tVertMerge) return uint(operand, 1, 1) === FVM_MERGE ? [first] : []
    if (sprm !== SPRM.tDefTable) return []
    const cellsAt = 1 + 2 * (first + 1)
    const isMerged = (column: number) => ((uint(operand, cellsAt + column * TC80_BYTES, 2) >> 5) & 3) === FVM_MERGE
    return [...Array(first).keys()].filter(isMerged)
  })
}

/** A picture's own file ends the record that wraps it. */
function pictureOf({ properties }: Run, data: Buffer): Buffer | undefined {
  const [, location] = properties.find(([sprm]) => sprm === SPRM.cPicLocation) ?? []
  if (!location) return undefined
  const at = uint(location, 0, 4)
  const record = data.subarray(at, at + uint(data, at, 4))
  const starts = SIGNATURES.map((signature) => record.subarray(0, 2000).indexOf(signature)).filter((start) => start > 0)
  return starts.length > 0 ? record.subarray(Math.min(...starts)) : undefined
}

/** The ends of the rows that have cells merged into those above, and the pictures that stand in a line of text. */
export function* extrasOf(streams: Streams): Generator<Extra> {
  for (const run of runsOf(streams, 'paragraphs')) {
    const mergedColumns = mergedColumnsOf(run)
    if (mergedColumns.length > 0) yield { at: run.to - 1, mergedColumns }
  }
  for (const run of runsOf(streams, 'characters')) {
    const picture = pictureOf(run, streams.data)
    if (picture) yield { at: run.to - 1, picture }
  }
}
