import { OWN_FIELD_NAMES } from '../../readers/anki/own-note-type.ts'

/** The tables of a version 11 collection, the oldest format, which current Anki upgrades as it imports. */
export const TABLES = {
  col: 'id crt mod scm ver dty usn ls conf models decks dconf tags',
  notes: 'id guid mid mod usn tags flds sfld csum flags data',
  cards: 'id nid did ord mod usn type queue due ivl factor reps lapses left odue odid flags data',
  revlog: 'id cid usn ease ivl lastIvl factor time type',
  graves: 'usn oid type',
}
const TEXT_COLUMNS = new Set('conf models decks dconf tags guid flds data'.split(' '))

/** Fixed, so that Anki sees every export as using the same two note types. */
export const NOTE_TYPE_ID = { pair: 1_766_000_000_001, gaps: 1_766_000_000_002 }
export const DECK_ID = 1_766_000_000_003
export const STARTING_EASE = 2500

const CSS = '.card { font: 22px sans-serif; text-align: center }\n.detail { margin-top: 0.6em; font-size: 16px }'
const SHOWN_DETAILS = ['Transcription', 'Plural', 'Part of speech', 'Example', 'Remark']
  .map((name) => `{{#${name}}}<div class="detail">{{${name}}}</div>{{/${name}}}`)
  .join('\n')

export function createTablesSql(): string {
  const column = (name: string): string =>
    name === 'id' ? 'id integer primary key' : `"${name}" ${TEXT_COLUMNS.has(name) ? 'text' : 'integer'} not null`
  const tables = Object.entries(TABLES).map(([name, list]) => `create table ${name} (${list.split(' ').map(column)});`)
  return tables.join('\n')
}

/** The one row of `col`, in the order of its columns. */
export function collectionRow(
  deck: { name: string; descriptionHtml: string },
  createdSeconds: number,
  now: Date,
): (string | number)[] {
  const mod = Math.floor(now.getTime() / 1000)
  const answer = (field: string): string => `{{FrontSide}}\n<hr id=answer>\n{{${field}}}\n${SHOWN_DETAILS}`
  const models = [
    noteType(NOTE_TYPE_ID.pair, 'Deckhand', [
      { name: 'Forward', qfmt: '{{Front}}', afmt: answer('Back') },
      { name: 'Reverse', qfmt: '{{#Add reverse}}{{Back}}{{/Add reverse}}', afmt: answer('Front') },
    ]),
    noteType(NOTE_TYPE_ID.gaps, 'Deckhand gaps', [
      { name: 'Gap', qfmt: '{{cloze:Front}}', afmt: `{{cloze:Front}}<br>\n{{Back}}\n${SHOWN_DETAILS}` },
    ]),
  ]
  const decks = [deckEntry(1, 'Default', ''), deckEntry(DECK_ID, deck.name, deck.descriptionHtml)]
  const byId = (entries: { id: number }[]): string =>
    JSON.stringify(Object.fromEntries(entries.map((entry) => [entry.id, { ...entry, mod, usn: -1 }])))
  const settings = JSON.stringify({ schedVer: 2, curDeck: DECK_ID, activeDecks: [DECK_ID], creationOffset: 0 })
  const nowMs = now.getTime()
  return [1, createdSeconds, nowMs, nowMs, 11, 0, 0, 0, settings, byId(models), byId(decks), byId([OPTIONS]), '{}']
}

function noteType(id: number, name: string, templates: { name: string; qfmt: string; afmt: string }[]) {
  const look = { sticky: false, rtl: false, font: 'Arial', size: 20, media: [] }
  const needs = [
    [0, 'any', [0]],
    [1, 'all', [1, OWN_FIELD_NAMES.indexOf('Add reverse')]],
  ]
  return {
    id,
    name,
    type: id === NOTE_TYPE_ID.gaps ? 1 : 0,
    did: DECK_ID,
    sortf: 0,
    css: CSS,
    flds: OWN_FIELD_NAMES.map((field, ord) => ({ name: field, ord, ...look })),
    tmpls: templates.map((template, ord) => ({ ...template, ord, did: null, bqfmt: '', bafmt: '' })),
    req: needs.slice(0, templates.length),
    latexPre: '\\documentclass{article}\n\\pagestyle{empty}\n\\begin{document}\n',
    latexPost: '\\end{document}',
    tags: [],
    vers: [],
  }
}

function deckEntry(id: number, name: string, desc: string) {
  const today = { newToday: [0, 0], revToday: [0, 0], lrnToday: [0, 0], timeToday: [0, 0] }
  return { id, name, desc, dyn: 0, conf: OPTIONS.id, collapsed: false, extendNew: 0, extendRev: 0, ...today }
}

const OPTIONS = {
  id: 1,
  name: 'Default',
  dyn: false,
  maxTaken: 60,
  timer: 0,
  autoplay: true,
  replayq: true,
  new: { delays: [1, 10], ints: [1, 4, 0], initialFactor: STARTING_EASE, order: 1, perDay: 20, bury: true },
  rev: { perDay: 200, ease4: 1.3, ivlFct: 1, maxIvl: 36_500, hardFactor: 1.2, bury: true },
  lapse: { delays: [10], mult: 0, minInt: 1, leechFails: 8, leechAction: 1 },
}
