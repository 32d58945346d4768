import { utils, write } from '@e965/xlsx'
import { expect, test } from 'vitest'
import { dropOrphanedMedia } from '../../../core/flows/media-in-use.ts'
import { readDraft } from '../../../core/importing/drafts/job-kinds.ts'
import { askerOf } from '../../../core/learners/begin-action.ts'
import { startTask } from '../../../core/learners/outbox.ts'
import { type Learner, PLATFORMS, startWorld } from '../../world.ts'
import { IN_ENGLISH, IN_FRENCH, pdfFile, SENTENCES, THREE_LANGUAGES, tablePage, WORDS } from './samples.ts'
import { storedNotes, storedPairs, textFile } from './stored.ts'

const CSV = textFile('animals.csv', WORDS.map((cells) => cells.join()).join('\n'))

const pictures = (person: Learner) => person.latest().attachments.filter(({ name }) => name.endsWith('.png'))

test.each(PLATFORMS)(
  'on %s, a misread PDF becomes the right deck after two examples, and is reviewed',
  async (platform) => {
    const world = await startWorld({ on: [platform] })
    const ana = world.person('Ana')
    await ana.sends(THREE_LANGUAGES)
    expect(ana.sees()).not.toContain('der Hund — le chien')
    await ana.taps('Not right?')
    expect(ana.sees()).toContain('fronts are blue')
    expect(ana.messages().flatMap(({ attachments }) => attachments)).not.toEqual([])

    await ana.says('die Katze - le chat\ndas Schaf - le mouton')
    await ana.taps('Save')
    expect(await storedPairs(world)).toEqual(IN_FRENCH)
    await ana.taps('Review')
    await ana.taps('Show answer')
    expect(ana.sees()).toContain('le chien')
  },
)

test('a PDF whose pairs stand in sentences is read by examples from a form', async () => {
  const world = await startWorld({ on: ['discord'] })
  const ana = world.person('Ana')
  await ana.sends(SENTENCES)
  expect(ana.buttons()[0]).toBe('Not right?')
  await ana.taps('Not right?')
  await ana.taps('Type cards')
  await ana.fills({ 'One or two cards': 'der Hund - dog\ndie Ente - duck' })
  await ana.taps('Save')
  expect(await storedPairs(world)).toEqual(IN_ENGLISH)
})

test.each(['telegram', 'slack'] as const)('on %s, a wrong example is named, and costs no rows', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana')
  await ana.sends(CSV)
  const first = ana.sees()
  await ana.taps('Not right?')
  await ana.says('Hund')
  expect(ana.sees()).toContain('I can’t tell where the front ends in “Hund”')
  await ana.says('a - b\nc - d\ne - f')
  expect(ana.sees()).toContain('Two cards are enough')
  await ana.says('der Hund - el perro')
  expect(ana.sees()).toMatch(/I can’t find “el perro”.*\nYour draft is as it was/)
  await ana.taps('Back')
  expect(ana.sees()).toBe(first)

  await ana.taps('Not right?')
  await ana.says('der Drache - le chien')
  await ana.says('der Hund le chien')
  expect(ana.sees()).toContain('2. die Katze — le chat')
  await ana.taps('Not right?')
  await ana.taps('As first read')
  expect(ana.sees()).toBe(first)

  await ana.says('Ei - egg\nÖl - oil')
  expect(ana.sees()).toContain('1. Ei — egg')
})

test('an edited row shows how to read a pasted list, and other edits are kept', async () => {
  const world = await startWorld({ on: ['web'] })
  const ana = world.person('Ana')
  await ana.says(
    `/add ${WORDS.slice(0, 6)
      .map((cells) => cells.join(';'))
      .join('\n')}`,
  )
  await ana.taps('Check rows')
  await ana.taps('3')
  await ana.taps('Edit')
  await ana.fills({ Back: 'mon dada' })
  await ana.taps('Do this to all')
  expect(ana.sees()).toContain('I can’t find “mon dada”')

  await ana.taps('Back')
  await ana.taps('Check rows')
  await ana.taps('1')
  await ana.taps('Edit')
  await ana.fills({ Back: 'le chien' })
  await ana.taps('Do this to all')
  expect(ana.sees()).toContain('Rows that stay as you edited them: 2.')
  await ana.taps('Save')
  expect(await storedPairs(world)).toEqual(IN_FRENCH.slice(0, 6).with(2, 'das Pferd - mon dada'))
})

test('a PDF that is too long is read by the pages that are chosen, and its picture goes with its draft', async () => {
  const world = await startWorld({ on: ['slack'], env: { LIMIT_PDF_PAGES: '2' } })
  const ana = world.person('Ana')
  const pages = [0, 4, 8].map((from) => tablePage(WORDS.slice(from, from + 4).map((cells) => cells.slice(0, 2))))
  await ana.sends(pdfFile('book.pdf', pages))
  expect(ana.sees()).toContain('more than my limit of 2 pages')
  await ana.taps('Choose pages')
  await ana.says('the last two')
  expect(ana.sees()).toContain('Those aren’t page numbers')
  await ana.says('7-9')
  expect(ana.sees()).toContain('That PDF ends at page 3')
  await ana.says('2 – 3')
  expect(ana.sees()).toContain('Pages chosen: 2-3')

  await ana.taps('Not right?')
  await ana.taps('Choose pages')
  await ana.taps('All pages')
  await ana.taps('Back to the draft')
  expect(ana.sees()).toContain('Pages chosen: 2-3')
  await ana.taps('Save')
  expect(await storedPairs(world)).toEqual(IN_ENGLISH.slice(4))

  const storedAfter = async (days: number) => {
    await world.passes({ days })
    await ana.acts(dropOrphanedMedia)
    return (await world.db.selectFrom('media').select('hash').execute()).length
  }
  expect([await storedAfter(1), await storedAfter(8)]).toEqual([1, 0])
})

test('the preview names the sheets that were left out, and sheets can be ticked', async () => {
  const book = utils.book_new()
  const pairs = WORDS.map((cells) => cells.slice(0, 2))
  utils.book_append_sheet(book, utils.aoa_to_sheet(pairs.slice(0, 6)), 'Pets')
  utils.book_append_sheet(book, utils.aoa_to_sheet(pairs.slice(6)), 'Farm')
  utils.book_append_sheet(book, utils.aoa_to_sheet([['Made for class 7b']]), 'About')
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.sends({ name: 'animals.xlsx', bytes: write(book, { type: 'buffer', bookType: 'xlsx' }) })
  expect(ana.sees()).toContain('Sheets left out: About')
  await ana.taps('Sheets')
  expect(ana.canTap('Read these')).toBe(false)
  await ana.taps('✓ 1')
  await ana.taps('Read these')
  expect(ana.sees()).toContain('Sheets left out: Pets, About')
  await ana.taps('Not right?')
  expect(ana.buttons()).toEqual(expect.arrayContaining(['Columns', 'Sheets']))
  await ana.taps('Back')
  await ana.taps('Save')
  expect(await storedPairs(world)).toEqual(IN_ENGLISH.slice(6))

  book.Sheets.Pets = utils.aoa_to_sheet(WORDS.map(([german], at) => [german, `L${1 + (at % 2)}`]))
  book.Workbook = { Sheets: [{}, { Hidden: 1 }, {}] }
  const bob = world.person('Bob')
  await bob.sends({ name: 'animals.xlsx', bytes: write(book, { type: 'buffer', bookType: 'xlsx' }) })
  expect(bob.sees()).toContain('no meanings')
  await bob.taps('Sheets')
  await bob.taps('2')
  await bob.taps('Read these')
  expect(bob.sees()).toContain('Sheets left out: Pets, About')
  expect(bob.canTap('Save')).toBe(true)
})

test('words with no meanings go out as a CSV, and come back as a deck', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.sends(textFile('index.csv', WORDS.map(([german], at) => `${german},L${1 + (at % 2)}`).join('\n')))
  expect(ana.sees()).toContain('no meanings (12 in all)')
  expect(ana.buttons()).toEqual(['Get a CSV to fill', 'Not right?', expect.stringContaining('Home')])
  const [stored] = await world.db.selectFrom('drafts').select('refusal').execute()
  expect(JSON.stringify(stored)).not.toContain('der Hase')

  await ana.taps('Get a CSV to fill')
  const [{ name, bytes }] = ana.latest().attachments
  const csv = Buffer.from(bytes).toString()
  expect(csv).toContain('der Hase,')
  await ana.sends(textFile(name, csv.replace('der Hund,', 'der Hund,dog').replace('die Kuh,', 'die Kuh,cow')))
  await ana.taps('Save')
  expect(await storedNotes(world)).toMatchObject([
    { front: 'der Hund', back: 'dog', deck: 'index' },
    { front: 'die Kuh', back: 'cow' },
  ])
})

test('a draft, a queued reading and a button of release 0.1.0 still work, and for their owner alone', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.sends(THREE_LANGUAGES)
  const { id, source } = await world.db.selectFrom('drafts').select(['id', 'source']).executeTakeFirstOrThrow()
  // That release put the choice on the source before the job ran, and knew nothing of the pages.
  const asReleased = {
    state: 'waiting',
    attempt: 2,
    inspection: null,
    source: { ...source, choice: { encoding: 'utf-8' } },
  }
  await world.db.updateTable('drafts').set(asReleased).execute()
  await ana.acts((actor) => startTask(actor, readDraft, { draftId: id, attempt: 2 }, { asker: askerOf(actor) }))
  await world.passes({ minutes: 1 })
  expect(ana.sees()).toContain('A new deck of 12 notes')

  await world.db.updateTable('drafts').set({ inspection: null }).execute()
  await ana.forges(`i.readings:${id}`)
  expect(ana.canTap('As first read')).toBe(true)
  expect(pictures(ana)).toHaveLength(1)

  await ben.says('/import')
  const before = ben.sees()
  for (const action of ['i.readings', '?i.examples', 'i.pages', 'i.section', 'i.sheets!', 'i.words', 'ai.try'])
    await ben.forges(`${action}:${id}`)
  expect([ben.sees(), new Set(ben.user.toasts().filter(Boolean)).size]).toEqual([before, 1])
})
