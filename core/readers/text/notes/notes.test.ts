import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../../limits.ts'
import { previewCards } from '../../preview-cards.ts'
import { readText } from '../read-text.ts'

const read = (lines, choice) => readText(lines.join('\n'), DEFAULT_LIMITS, choice).reading
const cards = (lines, choice) =>
  read(lines, choice)
    .rows.flatMap(previewCards)
    .map(({ front, back }) => `${front} » ${back}`)

test('Obsidian: cards on one line and on several, one way and both', () => {
  const note = [
    '#flashcards/german',
    'Some words from `std::map` class.',
    '',
    '- **Hund**::dog <!--SR:!2024-01-01,3,250-->',
    'Ei:::egg',
    '',
    'Count to two',
    'in Python',
    '?',
    '```py',
    'for n in (1, 2):',
    '',
    '    print(n)',
    '```',
    '<!--SR:!2024-01-01,3,250-->',
    'Hut',
    '??',
    '[[clothes|hat]]',
    '',
    'The eye',
    '?',
    '![[eye.png]]',
  ]
  expect(cards(note)).toEqual([
    'Hund » dog',
    'Ei » egg',
    'egg » Ei',
    'Count to two\nin Python » for n in (1, 2):\n\n    print(n)',
    'Hut » hat',
    'hat » Hut',
  ])
  expect(read(note).rows[0].note.tags).toEqual(['german'])
  expect(read(note).skipped.map(({ reason }) => reason)).toEqual(['not-a-pair', 'missing-media'])
})

test('Obsidian: each highlight is a gap, with its number and hint', () => {
  expect(
    cards(['#flashcards', '', '==Lima== is in ==Peru;;country==', '', '==1;;H== and ==1;;O== make water']),
  ).toEqual(['[…] is in Peru » Lima', 'Lima is in [country] » Peru', '[…] and […] make water » H, O'])
})

test('a list whose tags have two colons is no Obsidian note', () => {
  expect(cards(['# My words', 'Hund,dog,de::pets', 'Ei,egg,de::food'])).toEqual(['Hund » dog', 'Ei » egg'])
})

test('Logseq: a tagged block asks for the blocks under it, without properties', () => {
  const page = [
    'title:: Words',
    '- Lesson notes',
    '\t- bear /beə/ #card',
    '\t  card-repeats:: 2',
    '\t\t- to carry',
    '\t\t- an animal',
    '\t- ion [[card]]',
    '\t\t- a charged atom',
    '- Lima is in {{cloze Peru}} #card',
  ]
  expect(cards(page)).toEqual(['bear » • to carry\n• an animal', 'ion » a charged atom', 'Lima is in […] » Peru'])
  expect(read(page).rows[0].note.transcription).toBe('/beə/')
})

test('the Flashcards and Obsidian_to_Anki plugins', () => {
  expect(cards(['Hund #card', 'dog', '', 'Ei #card-reverse', 'egg'])).toEqual(['Hund » dog', 'Ei » egg', 'egg » Ei'])
  const blocks = ['TARGET DECK: German', 'START', 'Basic', 'Hund', 'Back: dog', 'Tags: pets', '<!--ID: 17-->', 'END']
  expect(read(blocks)).toMatchObject({
    title: 'German',
    rows: [{ note: { front: 'Hund', back: 'dog', tags: ['pets'] } }],
  })
})

test.each(
  Object.entries({
    'the summary': (front, back) => `<details>\n<summary><b>${front}</b></summary><br>\n\n${back}\n</details>\n`,
    'the heading above': (front, back) => `### ${front}\n<details><summary>Show answer</summary>${back}</details>`,
    'the line above': (front, back) =>
      `1. ${front}\n   <details>\n   <summary>Antwort</summary>\n   ${back}\n   </details>`,
    'the title of a callout': (front, back) => `> [!question]- ${front}\n> ${back}\n`,
  }),
)('a fold-out has its question in %s', (_, foldOut) => {
  expect(cards(['# Tags', foldOut('A line break?', '`<br>`'), foldOut('Less than?', '&lt;')])).toEqual([
    'A line break? » <br>',
    'Less than? » <',
  ])
})

test('Pleco: the simplified word is the front, in text and in XML', () => {
  const note = { front: '书', back: 'book\nletter', transcription: 'shu1', remark: '書', tags: ['HSK', '1'] }
  expect(read(['//HSK/1', '书[書]\tshu1\tbook\ueab1\ueab2letter\ueab3']).rows[0].note).toEqual(note)
  const xml = [
    '<?xml version="1.0"?><plecoflash><cards><card><entry><headword charset="sc">书</headword>',
    '<headword charset="tc">書</headword><pron>shu1</pron><defn>book\nletter</defn></entry>',
    '<catassign category="HSK/1"/></card></cards></plecoflash>',
  ]
  expect(read(xml).rows[0].note).toEqual(note)
})

test('a layout that is named is taken over the syntax of a tool', () => {
  expect(cards(['#flashcards', 'a::b = c', 'd::e = f'], { layout: 'equals' })).toEqual(['a::b » c', 'd::e » f'])
})
