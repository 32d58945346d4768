import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { picture, read, SILENCE, type Sketch, sketchPackage } from './packages.ts'

const imported = async (sketch: Sketch) => read(await sketchPackage(sketch))
const sides = async (sketch: Sketch) => (await imported(sketch)).rows.map(({ note }) => [note.front, note.back])

describe('a template', () => {
  const notes = [{ Word: '<b>Hund</b>', Meaning: 'dog', Empty: '<br> ', Reading: '日本[にほん]の 犬[いぬ]' }]
  test.each([
    ['ignores field order', '{{Meaning}}', '{{FrontSide}}<hr id="answer">{{Word}}', 'dog', 'Hund'],
    ['follows conditionals', '{{#Empty}}x{{/Empty}}{{^Empty}}{{Word}}{{/Empty}}', '{{Meaning}}', 'Hund', 'dog'],
    ['does not repeat the question', '{{Word}}', '{{Word}}<br>{{Meaning}}', 'Hund', 'dog'],
    ['keeps news above the rule', '{{Word}}', '{{Word}}<br>{{Meaning}}<hr id=answer>!', 'Hund', 'dog\n!'],
    ['answers with what was to be typed', '{{Word}}{{type:Meaning}}', '{{FrontSide}}', 'Hund', 'dog'],
    ['keeps a hint off the question', '{{Word}} {{hint:Meaning}}', '{{hint:Meaning}}', 'Hund', 'dog'],
    ['does not print speech', '{{Word}}{{tts de_DE voices=A:Word}}', '{{Meaning}}', 'Hund', 'dog'],
    ['shows a word that is only spoken', '{{tts de_DE:Word}}', '{{Meaning}}', 'Hund', 'dog'],
    ['splits readings', '{{kanji:Reading}}', '{{kana:Reading}}', '日本の犬', 'にほんのいぬ'],
    ['writes furigana in brackets', '{{Meaning}}', '{{furigana:Reading}}', 'dog', '日本(にほん)の犬(いぬ)'],
    ['passes over unknown filters', '{{edit:text:Word}}', '{{Meaning}}', 'Hund', 'dog'],
    ['drops scripts', '{{Word}}<script>x("{{Meaning}}")</script>', '{{Meaning}}<button>More</button>', 'Hund', 'dog'],
    ['drops empty brackets', '{{Word}} [{{Empty}}]', '({{Meaning}})', 'Hund', '(dog)'],
  ])('%s', async (_, question, answer, front, back) => {
    expect(await sides({ templates: [[question, answer]], notes })).toEqual([[front, back]])
  })

  test('hides what its style sheet hides', async () => {
    const css = '.key { display: none } .back .key { display: block } @media (max-width: 9px) { b { display: none } }'
    const key = '<p class="key">{{Meaning}}</p>'
    const templates: Sketch['templates'] = [[`{{Word}}${key}`, `<div class="back">${key}</div>`]]
    expect(await sides({ css, templates, notes })).toEqual([['Hund', 'dog']])
  })

  test('that only a script can draw is skipped', async () => {
    const templates: Sketch['templates'] = [['<script>draw("{{Word}}")</script>', '{{Meaning}}']]
    expect((await imported({ templates, notes })).skipped).toEqual([{ text: 'Hund', reason: 'not-for-chat' }])
  })

  test('that mirrors another makes one reversed row, and any other makes its own', async () => {
    const templates: Sketch['templates'] = [
      ['{{Word}}', '{{Meaning}}'],
      ['{{Meaning}}', '{{Word}}'],
      ['Spell {{Meaning}}', '{{Word}}'],
    ]
    expect((await imported({ templates, notes })).rows).toEqual([
      { note: { front: 'Hund', back: 'dog' }, sourceId: 'guid0', reversed: true },
      { note: { front: 'Spell dog', back: 'Hund' }, sourceId: 'guid0#2' },
    ])
  })
})

describe('a cloze note', () => {
  const cloze = (Text: string, ordinals: number[]): Sketch => ({
    cloze: true,
    templates: [['Fill in: {{cloze:Text}}', 'Fill in: {{cloze:Text}}<br>{{Extra}}']],
    notes: [{ Text, Extra: 'in' }],
    files: { 'a.png': picture('red') },
    ordinals,
  })

  test.each([
    ['{{c1::a {{c2::<i>b</i>::hint}}}}', [0, 1], '{{c1::a {{c2::b::hint}}}}'],
    ['{{c1::a::gone}} {{c2::b}}', [1], 'a {{c2::b}}'],
    ['{{c1,2::a}} b', [0, 1], '{{c2::{{c1::a}}}} b'],
  ])('keeps the gaps that have cards: %s', async (text, ordinals, front) => {
    expect(await sides(cloze(text, ordinals))).toEqual([[`Fill in: ${front}`, 'in']])
  })

  test('does not show a picture that is the answer', async () => {
    const [row] = (await imported(cloze('red is {{c1::<img src="a.png">}}', [0]))).rows
    expect(row?.note).toEqual({ front: 'Fill in: red is […]', back: 'in', backMedia: [expect.anything()] })
  })

  test('whose fields give each other away becomes a row for each', async () => {
    const both = '{{cloze:A}}{{cloze:B}}'
    const notes = [{ A: '{{c1::x}} y', B: 'x {{c2::y}}' }]
    expect(await sides({ cloze: true, templates: [[both, both]], notes, ordinals: [0, 1] })).toEqual([
      ['{{c1::x}} y', ''],
      ['x {{c2::y}}', ''],
    ])
  })
})

test('media is found however its name is written, and what is lost is listed', async () => {
  const formula = `latex-${createHash('sha1').update('$x^2$').digest('hex')}.png`
  const { rows, skipped, media } = await imported({
    files: { 'Café 1.png': picture('red'), 'a&b.wav': SILENCE, [formula]: picture('blue'), 'x.swf': Buffer.from('?') },
    notes: [
      { Front: '<img src="cafe%CC%81%201.png">', Back: 'red [sound:a&amp;b.wav]' },
      { Front: '[$]x^2[/$]', Back: 'square <img src="x.swf">' },
      { Front: '<img src="gone.png">', Back: 'lost' },
    ],
  })
  expect(rows.map(({ note }) => [note.frontMedia?.[0]?.kind, note.back, note.backMedia?.[0]?.kind])).toEqual([
    ['picture', 'red', 'audio'],
    ['picture', 'square', undefined],
  ])
  expect(media).toHaveLength(3)
  expect(skipped).toEqual([
    { text: 'lost', reason: 'missing-media' },
    { text: 'x.swf', reason: 'unsupported-media' },
    { text: 'gone.png', reason: 'missing-media' },
  ])
})
