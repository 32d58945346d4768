import { readFile } from 'node:fs/promises'
import { createCanvas } from '@napi-rs/canvas'
import { strToU8, zipSync } from 'fflate'
import { BYTES_PER_MB, DEFAULT_LIMITS } from '../../../core/limits.ts'
import { readAnkiPackage } from '../../../core/readers/anki/read-package.ts'
import { withDatabase, withScratchFile } from '../../../core/readers/anki/sqlite.ts'
import type { Reading, ReadOptions } from '../../../core/readers/reading.ts'

export const OPTIONS: ReadOptions = { fileName: 'deck', limits: DEFAULT_LIMITS, maxBytes: 20 * BYTES_PER_MB }

export interface Sketch {
  templates?: [question: string, answer: string][]
  cloze?: boolean
  css?: string
  notes: Record<string, string>[]
  /** The cards of every note; one for each template unless given. */
  ordinals?: number[]
  /** The deck of each note, in turn. */
  decks?: string[]
  tags?: string
  files?: Record<string, Uint8Array>
  /** Entries for the first card. */
  log?: { at: number; ease: number; type: number; factor?: number }[]
  scheduler?: 1 | 2
}

/** A package in the oldest format, with only the columns that matter to a reader. */
export async function sketchPackage(sketch: Sketch): Promise<Uint8Array> {
  const { templates = [['{{Front}}', '{{FrontSide}}<hr id=answer>{{Back}}']], decks = ['Words'], files = {} } = sketch
  const names = Object.keys(sketch.notes[0] ?? {})
  const model = {
    name: 'Sketch',
    type: sketch.cloze ? 1 : 0,
    css: sketch.css,
    flds: names.map((name) => ({ name })),
    tmpls: templates.map(([qfmt, afmt], index) => ({ name: `Card ${index + 1}`, qfmt, afmt })),
  }
  const deckList = Object.fromEntries(decks.map((name, index) => [index + 2, { name }]))
  const collection = await withScratchFile((path) => {
    withDatabase(path, (database) => {
      database.exec(`begin; create table col (models, decks, conf); create table notes (id, guid, mid, tags, flds);
        create table cards (id integer primary key, nid, did, odid, ord, type, queue, due);
        create table revlog (id, cid, ease, factor, time, type)`)
      const settings = [{ 7: model }, deckList, { schedVer: sketch.scheduler ?? 2 }]
      database.run(
        'insert into col values (?, ?, ?)',
        settings.map((value) => JSON.stringify(value)),
      )
      for (const [id, note] of sketch.notes.entries()) {
        const fields = names.map((name) => note[name]).join('\x1f')
        database.run('insert into notes values (?, ?, 7, ?, ?)', [id, `guid${id}`, sketch.tags ?? '', fields])
        for (const ordinal of sketch.ordinals ?? templates.keys()) {
          database.run('insert into cards values (null, ?, ?, 0, ?, 2, 2, 0)', [id, 2 + (id % decks.length), ordinal])
        }
      }
      for (const { at, ease, type, factor = 2500 } of sketch.log ?? []) {
        database.run('insert into revlog values (?, 1, ?, ?, 0, ?)', [at, ease, factor, type])
      }
      database.exec('commit')
    })
    return readFile(path)
  })
  const media = strToU8(JSON.stringify({ ...Object.keys(files) }))
  return zipSync({ ...Object.fromEntries(Object.values(files).entries()), 'collection.anki2': collection, media })
}

export async function read(bytes: Uint8Array): Promise<Reading> {
  const result = await readAnkiPackage(bytes, OPTIONS)
  if (!result.ok) throw new Error(`Refused: ${result.refusal.code}`)
  return result.reading
}

export function picture(colour: string, side = 8): Buffer {
  const canvas = createCanvas(side, side)
  const context = canvas.getContext('2d')
  context.fillStyle = colour
  context.fillRect(0, 0, side, side)
  return canvas.toBuffer('image/png')
}

/** A WAV file with no samples. */
export const SILENCE = Buffer.from(
  'RIFF$\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0@\x1f\0\0@\x1f\0\0\x01\0\x08\0data\0\0\0\0',
  'latin1',
)
