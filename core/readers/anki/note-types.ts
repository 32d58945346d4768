import type { Database } from 'node-sqlite3-wasm'
import { z } from 'zod'
import { type Message, numberAt, readMessage, textAt } from './protobuf.ts'

export interface NoteType {
  name: string
  isCloze: boolean
  css: string
  fieldNames: string[]
  templates: { name: string; question: string; answer: string }[]
}

/** Note types and deck paths by id. Ids are text, since some tools write ones too large for a number. */
export interface Definitions {
  noteTypes: Map<string, NoteType>
  decks: Map<string, string[]>
  /** The first scheduler had no Hard button while a card was being learned. */
  firstScheduler: boolean
}

const CLOZE_KIND = 1
const NOTE_TYPE_FIELD = { kind: 1, css: 3 }
const TEMPLATE_FIELD = { question: 1, answer: 2 }

const text = z.string().catch('')
const legacyNoteTypes = z.record(
  z.string(),
  z.object({
    name: text,
    type: z.coerce.number().catch(0),
    css: text,
    flds: z.array(z.object({ name: text })).catch([]),
    tmpls: z.array(z.object({ name: text, qfmt: text, afmt: text })).catch([]),
  }),
)
const legacyDecks = z.record(z.string(), z.object({ name: text })).catch({})
const legacySettings = z.object({ schedVer: z.number() }).catch({ schedVer: 1 })

export function readDefinitions(database: Database): Definitions {
  const hasTables = database.get("select 1 from sqlite_master where name = 'notetypes'")
  return hasTables ? fromTables(database) : fromJson(database)
}

function fromJson(database: Database): Definitions {
  const row = database.get('select models, decks, conf from col')
  const json = (column: string): unknown => JSON.parse(String(row?.[column] || '{}'))
  const noteTypes = Object.entries(legacyNoteTypes.parse(json('models'))).map(([id, type]): [string, NoteType] => [
    id,
    {
      name: type.name,
      isCloze: type.type === CLOZE_KIND,
      css: type.css,
      fieldNames: type.flds.map((field) => field.name),
      templates: type.tmpls.map(({ name, qfmt, afmt }) => ({ name, question: qfmt, answer: afmt })),
    },
  ])
  return {
    noteTypes: new Map(noteTypes),
    decks: new Map(Object.entries(legacyDecks.parse(json('decks'))).map(([id, { name }]) => [id, name.split('::')])),
    firstScheduler: legacySettings.parse(json('conf')).schedVer === 1,
  }
}

function fromTables(database: Database): Definitions {
  // Names sort by a collation of Anki's own, and SQLite will not read a table whose collation it lacks.
  database.exec(`
    pragma writable_schema = on;
    update sqlite_master set sql = replace(sql, 'unicase', 'nocase');
    pragma writable_schema = reset`)

  const noteTypes = new Map<string, NoteType>()
  for (const row of database.all('select id, name, config from notetypes')) {
    const config = readConfig(row.config)
    const fields = database.all('select name from fields where ntid = ? order by ord', String(row.id))
    const templates = database.all('select name, config from templates where ntid = ? order by ord', String(row.id))
    noteTypes.set(String(row.id), {
      name: String(row.name),
      isCloze: numberAt(config, NOTE_TYPE_FIELD.kind) === CLOZE_KIND,
      css: textAt(config, NOTE_TYPE_FIELD.css),
      fieldNames: fields.map((field) => String(field.name)),
      templates: templates.map((template) => {
        const sides = readConfig(template.config)
        const [question, answer] = [textAt(sides, TEMPLATE_FIELD.question), textAt(sides, TEMPLATE_FIELD.answer)]
        return { name: String(template.name), question, answer }
      }),
    })
  }
  const decks = database.all('select id, name from decks')
  const paths = new Map(decks.map(({ id, name }) => [String(id), String(name).split('\x1f')]))
  return { noteTypes, decks: paths, firstScheduler: false }
}

function readConfig(blob: unknown): Message {
  return readMessage(blob instanceof Uint8Array ? blob : new Uint8Array())
}
