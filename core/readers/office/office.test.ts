import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { readFile } from '../read-file.ts'

const { utils, write } = createRequire(import.meta.url)('@e965/xlsx')

const fixture = (name) => readFileSync(new URL(`../../../fixtures/tables/${name}`, import.meta.url))
const read = (bytes, options) =>
  readFile(bytes, { fileName: 'a', limits: DEFAULT_LIMITS, maxBytes: 2 ** 22, ...options })
const cards = ({ reading }) => reading.rows.map(({ note }) => `${note.front} » ${note.back}`)

/** Each sheet is lines of cells between bars. */
function workbook(sheets, bookType = 'xlsx', merges = []) {
  const book = utils.book_new()
  for (const [name, lines] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(lines.map((line) => line.split('|')))
    utils.book_append_sheet(book, { ...sheet, '!merges': merges.map(utils.decode_range) }, name)
  }
  return write(book, { type: 'buffer', bookType })
}

const NOUNS = 'Hund Hunde dog,Katze Katzen cat,Pferd Pferde horse,Ziege Ziegen goat,Ente Enten duck,Schaf Schafe sheep'
  .split(',')
  .map((forms) => forms.split(' '))

describe('workbooks', () => {
  test.each(['xlsx', 'xls', 'ods'])('a cell merged downwards serves each of its rows in %s', async (type) => {
    const lines = ['Colours|', 'Russian|English', 'синий|blue', 'голубой|', 'белый|white']
    expect(cards(await read(workbook({ Words: lines }, type, ['A1:B1', 'B3:B4'])))).toEqual([
      'синий » blue',
      'голубой » blue',
      'белый » white',
    ])
  })

  const SHEETS = workbook({
    Nouns: NOUNS.map(([noun, , meaning]) => `${noun}|${meaning}`),
    Plurals: NOUNS.map(([noun, plural]) => `${noun}|${plural}`),
    Genders: NOUNS.map(([noun], at) => `${at % 2 ? 'die' : 'der'}|${noun}`),
    Readme: ['Made by|Ana'],
  })

  test('sheets without meanings are left out and listed', async () => {
    const { reading } = await read(SHEETS)
    expect(reading.rows.map(({ note }) => note.back)).toEqual(NOUNS.map(([, , meaning]) => meaning))
    expect(reading.sheets).toEqual([
      { name: 'Nouns', rowCount: 6, isRead: true },
      { name: 'Plurals', rowCount: 6, isRead: false },
      { name: 'Genders', rowCount: 6, isRead: false },
      { name: 'Readme', rowCount: 1, isRead: false },
    ])
    expect(reading.skipped).toHaveLength(13)
  })

  test('the sheets that the learner ticks are read, and no others', async () => {
    const result = await read(SHEETS, { choice: { sheets: ['Nouns', 'Plurals'] } })
    expect(cards(result)).toHaveLength(12)
    expect(cards(result)).toContain('Hund » Hunde')
    expect(result.reading.sheets.map(({ isRead }) => isRead)).toEqual([true, true, false, false])
  })

  test('a refused workbook names its sheets, and one that is too long spoils no other', async () => {
    const limits = { ...DEFAULT_LIMITS, notesPerDeck: 10 }
    const many = (count) => Array.from({ length: count }, (_, at) => `Wort ${at}|word ${at}`)
    for (const count of [20, 200, 1100]) {
      const bytes = workbook({ Few: many(3), Many: many(count) })
      const { refusal, sheets } = await read(bytes, { limits })
      expect([refusal.code, ...sheets.map(({ name }) => name)]).toEqual(['too-many-notes', 'Few', 'Many'])
      expect(cards(await read(bytes, { limits, choice: { sheets: ['Few'] } }))).toHaveLength(3)
    }
  })

  test.each([
    ['id|English|Hindi', ['ek', 'do', 'teen', 'char'].map((word, at) => `${at + 1}|${at + 1}|${word}`), '1 » ek'],
    ['Chinese|English|中文短语', ['我|I|我叫马可', '你|you|你有手机', '猫|cat|猫在睡觉'], '我 » I'],
    ['Spanish|English|Remarks', ['el río|river|checked', 'la mesa|table|checked'], 'el río » river'],
    ['Begriff|Erläuterung|Quellen', ['Test|Ein Versuch.|Buch', 'Modul|Ein Baustein.|Heft'], 'Test » Ein Versuch.'],
  ])('the sides under %s', async (header, lines, first) => {
    expect(cards(await read(workbook({ Words: [header, ...lines] })))[0]).toBe(first)
  })

  test('sheets with different columns share one set, and one order of languages', async () => {
    const { reading } = await read(
      workbook({
        One: ['German|English', 'Hund|dog', 'Ei|egg', 'Hut|hat'],
        Two: ['English|Example|German', 'cat|The cat sleeps.|Katze', 'cow||Kuh'],
      }),
    )
    expect(reading.columns.map(({ role }) => role)).toEqual(['front', 'back', 'example'])
    expect(reading.rows.slice(2, 4).map(({ cells }) => cells)).toEqual([
      ['Hut', 'hat', ''],
      ['Katze', 'cat', 'The cat sleeps.'],
    ])
  })

  test('a header alone is refused, and words alone have no meanings', async () => {
    expect((await read(workbook({ A: ['word|meaning'] }))).refusal).toEqual({ code: 'no-cards' })
    expect((await read(workbook({ A: ['word|meaning', 'Hund', 'Ei', 'Hut'] }))).refusal).toEqual({
      code: 'no-meanings',
      notes: ['Hund', 'Ei', 'Hut'].map((front) => ({ front, back: '' })),
    })
  })

  test('words may run along a row, or a cell may hold a whole entry', async () => {
    const pairs = 'дом house,кот cat,сад garden,лес forest,мир world,сон dream,нос nose,рот mouth,сыр cheese,чай tea'
      .split(',')
      .map((pair) => pair.split(' '))
    const expected = pairs.map((pair) => pair.join(' » '))
    const along = [0, 1].map((side) => pairs.map((pair) => pair[side]).join('|'))
    const inCells = pairs.slice(0, 5).map((pair, at) => `${pair.join(' - ')}|${pairs[at + 5].join(' - ')}`)
    for (const lines of [along, inCells]) expect(cards(await read(workbook({ A: lines })))).toEqual(expected)
  })

  test('pictures beside words are their fronts', async () => {
    const { reading } = await read(fixture('pictures.xlsx'))
    expect(reading.rows.map(({ note }) => [note.frontMedia[0].hash, note.back])).toEqual(
      ['rot', 'grün', 'blau'].map((word, at) => [reading.media[at].hash, word]),
    )
  })

  test('a picture placed in a cell goes on the back', async () => {
    const parts = unzipSync(workbook({ A: ['rot|red|', 'blau|blue|'] }))
    const sheet = Buffer.from(parts['xl/worksheets/sheet1.xml']).toString()
    const added = {
      'xl/worksheets/sheet1.xml': sheet.replace(/<c r="C2".*?<\/c>/, '<c r="C2" t="e" vm="1"><v>#VALUE!</v></c>'),
      'xl/metadata.xml':
        '<metadata><futureMetadata><bk><xlrd:rvb i="0"/></bk></futureMetadata><valueMetadata><bk><rc t="1" v="0"/></bk></valueMetadata></metadata>',
      'xl/richData/rdrichvalue.xml': '<rvData><rv s="0"><v>0</v><v>5</v></rv></rvData>',
      'xl/richData/richValueRel.xml': '<richValueRels><rel r:id="rId1"/></richValueRels>',
      'xl/richData/_rels/richValueRel.xml.rels':
        '<Relationships><Relationship Id="rId1" Target="../media/a.png"/></Relationships>',
    }
    for (const [name, xml] of Object.entries(added)) parts[name] = Buffer.from(xml)
    parts['xl/media/a.png'] = unzipSync(fixture('pictures.xlsx'))['xl/media/image1.png']
    const { reading } = await read(zipSync(parts))
    expect(reading.rows.map(({ note }) => note.backMedia?.length)).toEqual([undefined, 1])
  })
})

describe('documents', () => {
  const LIST = ['水 » water', '火 » fire', '山 » mountain & hill']

  test.each(['docx', 'doc', 'odt', 'rtf'])('%s gives its table, with merged cells, and its list', async (type) => {
    expect(cards(await read(fixture(`colours.${type}`)))).toEqual([
      'красный » red',
      'синий » blue',
      'голубой » blue',
      'свет » light\nworld',
      ...LIST,
    ])
  })

  test.each(['docx', 'doc', 'odt'])('pictures in the cells of a %s come onto their cards', async (type) => {
    const { reading } = await read(fixture(`colours.${type}`))
    expect(reading.rows.slice(0, 3).map(({ note }) => note.backMedia?.[0].hash)).toEqual([
      ...reading.media.map(({ hash }) => hash),
      undefined,
    ])
  })

  test('rich text is decoded by the code page of its font', async () => {
    const rtf = String.raw`{\rtf1\ansi{\fonttbl{\f0\fcharset204 A;}{\f1\fcharset128 B;}}{\f0\'e4\'ee\'ec} - house\par{\f1\'90\'85} - water\par caf\u233? - coffee}`
    expect(cards(await read(Buffer.from(rtf)))).toEqual(['дом » house', '水 » water', 'café » coffee'])
  })

  test('a row with a whole list in each cell gives a card for each line', async () => {
    const cell = (side) => `<td>${NOUNS.map((forms) => `<p>${forms[side]}</p>`).join('')}`
    expect(cards(await read(Buffer.from(`<table><tr>${cell(0)}${cell(2)}</table>`)))).toEqual(
      NOUNS.map(([noun, , meaning]) => `${noun} » ${meaning}`),
    )
  })

  test('the text alone can be asked for', async () => {
    const { reading } = await read(fixture('colours.odt'), { textOnly: true })
    expect(reading.text).toContain('красный\tred')
  })
})

describe('slides', () => {
  const QUIZ = [
    ['What is an ion?', 'A charged atom'],
    ['Which pH is acidic?', 'Any pH < 7'],
    ['What does a catalyst do?', 'It speeds up a reaction'],
  ]
  const expected = QUIZ.map((sides) => sides.join(' » '))

  test('a slide that adds the answer to its question is a card', async () => {
    expect(cards(await read(fixture('quiz.pptx')))).toEqual(expected)
  })

  const frame = (text) => `<draw:frame><text:p>${text.replace('<', '&lt;')}</text:p></draw:frame>`
  const presentation = (pages) =>
    zipSync({
      'content.xml': Buffer.from(`<office:body><office:presentation>${pages}</office:presentation></office:body>`),
      'META-INF/manifest.xml': new Uint8Array(),
    })
  const page = (...parts) => `<draw:page>${parts.join('')}</draw:page>`

  test('a box of words beside a box of meanings is a list', async () => {
    const box = (side) => `<draw:frame>${NOUNS.map((forms) => `<text:p>${forms[side]}</text:p>`).join('')}</draw:frame>`
    expect(cards(await read(presentation(page(frame('Animals'), box(0), box(2)))))).toEqual(
      NOUNS.map(([noun, , meaning]) => `${noun} » ${meaning}`),
    )
  })

  test.each(
    Object.entries({
      'a title over its text': (question, answer) => page(frame(question), frame(answer)),
      'slides in pairs': (question, answer) => page(frame(question)) + page(frame(answer)),
      'a slide shown again with more': (question, answer) =>
        page(frame(question)) + page(frame(question), frame(answer)),
      'answers in the notes': (question, answer) =>
        page(frame(question), `<presentation:notes>${frame(answer)}</presentation:notes>`),
      'titles that end in Question and Solution': (question, answer) =>
        page(frame('Basics - Question'), frame(question)) + page(frame('Basics - Solution'), frame(answer)),
    }),
  )('reads %s', async (_, slidesOf) => {
    const pages = QUIZ.map((sides) => slidesOf(...sides)).join('')
    expect(cards(await read(presentation(pages)))).toEqual(expected)
  })
})
