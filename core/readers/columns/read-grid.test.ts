import { expect, test } from 'vitest'
import { noteFromCells } from './note-from-cells.ts'
import { likelySides, readGrid } from './read-grid.ts'

const read = (...lines) => readGrid({ rows: lines.map((line) => ({ cells: line.split('|') })) })

test.each([
  ['ignored article front plural back', ['1|der|Hund|-e|dog', '2|die|Katze|-n|cat', '3||laufen||run']],
  ['front transcription partOfSpeech back ignored', ['cat|/kæt/|n.|Katze|p. 4', 'run|/rʌn/|v.|laufen|p. 5']],
  ['front back example level', ['Hund|dog|Der Hund bellt laut.|A1', 'Katze|cat|Die Katze schläft gern.|A2']],
  ['front transcription back', ['你好|nǐ hǎo|hello', '谢谢|xièxie|thanks', '书|shū|book']],
  ['front remark transcription back', ['学习|學習|xue2 xi2|study', '书|書|shu1|book']],
  ['front transcription back', ['猫|ねこ|cat', '犬|いぬ|dog']],
  ['front back remark', ['猫|cat|gato', '犬|dog|perro']],
  ['front back back', ['go|went|gone', 'see|saw|seen', 'buy|bought|bought', 'sing|sang|sung']],
  [
    'front remark remark back',
    ['see|saw|seen|видеть', 'sing|sang|sung|петь', 'go|went|gone|идти', 'put|put|put|класть'],
  ],
  ['front remark remark back', ['sehen|sieht|sah|to see', 'geben|gibt|gab|to give', 'lesen|liest|las|to read']],
  ['transcription front back', ['みず|水|water', 'がっこう|学校|school', 'とても||very']],
  [
    'front remark back',
    'да|da|yes,нет|net|no,вода|voda|water,дом|dom|house,кот|kot|tomcat,сон|son|a dream,мир|mir|the world,лес|les|forest'.split(
      ',',
    ),
  ],
  ['transcription front back', ['shū|书|book', 'chá|茶|tea']],
  ['remark front back', ['Unit 1|Hund|dog', 'Unit 2|Ei|egg', 'Unit 3|Eis|ice', 'Unit 4|Hut|hat']],
  ['ignored front back', ['Sr|Word|Jelentés', '1|dog|kutya', '2|egg|tojás', '3|ice|jég', '4|hat|kalap']],
  ['front partOfSpeech back', ['amo|verb 1|love', 'rex|m noun 3|king', 'bibo|verb 3|drink']],
  ['article front back', ['r|Hund|dog', 'r|Hut|hat', 's|Ei|egg', 's|Eis|ice', 'r|Tee|tea', 's|Bett|bed']],
  ['front example back', ['go|We go by bus.|идти', 'eat|She ate it all.|есть', 'sing|Do not sing here.|петь']],
  ['remark front back', ['w_1f|Hund|dog', 'w_a9|Ei|egg']],
  ['front remark back', ['alto|alta|tall', 'rojo|roja|red', 'viejo|vieja|old']],
  [
    'front remark back',
    ['casa|KAH-sah|house', 'cama|KAH-mah|bed', 'coche|KOH-cheh|car', 'hola|OH-lah|hi', 'mesa|MEH-sah|table'],
  ],
  ['front back remark', ['nation|Nation|x1', 'family|Familie|x2', 'music|Musik|x3']],
  [
    'tags front back',
    ['Pets|Hund|dog', 'Pets|Katze|cat', 'Pets|Maus|mouse', 'Food|Ei|egg', 'Food|Brot|bread', 'Food|Reis|rice'],
  ],
  ['front transcription back', ['Hiragana|Romaji|English', 'ねこ|neko|cat']],
  ['front back', ['Word|Description', 'ion|a charged atom']],
  ['front back', ['Number|German', '1|eins', '2|zwei']],
  ['front back', ['Country|Capital', 'Peru|Lima']],
  ['front back', ['Suomi|Kiswahili', 'koira|mbwa']],
  ['front back', ['en|pl', 'dog|pies']],
  ['front back', ['Greeting|Reply', 'привет|здравствуй', 'пока|до встречи', 'спасибо|не за что']],
  [
    'ignored front back example example',
    ['ID|Spanish|English|Example (Spanish)|Example translation', '7|sí|yes|Sí, claro.|Yes, sure.'],
  ],
  ['front partOfSpeech back', ['Word|Gender|Meaning', 'Hund|m|dog']],
  ['tags front back', ['Subject|Question|Answer', 'Maths|2 + 2?|4', 'Maths|3 + 3?|6']],
])('finds the columns %s in %j', (roles, lines) => {
  const { columns, rows } = read(...lines)
  expect(columns.map(({ role }) => role).join(' ')).toBe(roles)
  expect(rows).toHaveLength(lines.length - (columns.some(({ heading }) => heading) ? 1 : 0))
})

test('an article joins its noun on either side', () => {
  expect(read('der|Hund|dog', 'die|die Katze|cat').rows.map(({ note }) => note.front)).toEqual([
    'der Hund',
    'die Katze',
  ])
  expect(read('English|Article|French', "water|l'|eau").rows[0].note).toEqual({
    front: 'water',
    back: "l'eau",
    article: "l'",
  })
})

test('a word with no kanji is asked by its reading', () => {
  expect(read('Kanji|Kana|English', '|これ|this', '山|やま|mountain').rows.map(({ note }) => note)).toEqual([
    { front: 'これ', back: 'this' },
    { front: '山', back: 'mountain', transcription: 'やま' },
  ])
})

test('a section row tags what follows, and a lone word is skipped', () => {
  const { rows, skipped } = read('PETS', 'Hund|dog', 'Katze|', 'Lektion 2', 'Ei|egg')
  expect(rows.map(({ note }) => note.tags)).toEqual([['PETS'], ['Lektion 2']])
  expect(skipped.map(({ reason }) => reason)).toEqual(['heading', 'one-side', 'heading'])
})

test('cells make another note under other roles', () => {
  const columns = ['back', 'front', 'tags', 'back'].map((role) => ({ role }))
  expect(noteFromCells(['dog', 'Hund', 'at home, pets', 'hound'], columns)).toEqual({
    front: 'Hund',
    back: 'dog\nhound',
    tags: ['at home', 'pets'],
  })
})

const cards = (...lines) => read(...lines).rows.map(({ note }) => `${note.front} » ${note.back}`)

test.each([
  ['language names', ['English|German|dog|Hund', 'German|English|Ei|egg'], ['dog » Hund', 'Ei » egg']],
  ['a column of placeholders', ['개|/|狗', '물|/|水', '학교|學校|学校'], ['개 » 狗', '물 » 水', '학교 » 学校']],
  [
    'forms of the word',
    ['To become|became|become|llegar a ser', 'To go|went|gone|ir', 'To see|saw|seen|ver'],
    ['To become » llegar a ser', 'To go » ir', 'To see » ver'],
  ],
  [
    'a short form',
    ['Type|Code|Explanation', 'Boolean|bool|Yes or no', 'Integer|int|A whole number', 'String|str|Text'],
    ['Boolean » Yes or no', 'Integer » A whole number', 'String » Text'],
  ],
  [
    'a reading',
    ['見る|みる|to see', 'ある|ある|to be', 'する|する|to do'],
    ['見る » to see', 'ある » to be', 'する » to do'],
  ],
  ['the reading of the back', ['cat|ねこ|猫', 'dog|いぬ|犬', 'this|これ|'], ['cat » 猫', 'dog » 犬', 'this » これ']],
])('the sides pass over %s', (_, lines, expected) => expect(cards(...lines)).toEqual(expected))

test('an article joins the noun of its own language', () => {
  expect(cards('French|German|Gender', 'chambre|zimmer|das')).toEqual(['chambre » das zimmer'])
  const nouns = 'dog|el|perro,cat|el|gato,house|la|casa,table|la|mesa,book|el|libro,bed|la|cama,chair|la|silla'
  expect(cards(...nouns.split(','))[0]).toBe('el perro » dog')
})

test('a dash stands for nothing, unless it is one sign among others', () => {
  expect(cards('Hund|dog', '-|cat', 'Ei|...')).toEqual(['Hund » dog'])
  expect(cards('+|adds', '-|subtracts', '*|multiplies')).toHaveLength(3)
})

test('a row that lacks a field still gives its meaning', () => {
  const lines =
    'да|da|yes,нет|net|no,вода|voda|water,дом|dom|house,кот|kot|tomcat,сон|son|a dream,мир|mir|the world,лес|les|forest,сад|garden'
  expect(cards(...lines.split(',')).at(-1)).toBe('сад » garden')
})

test.each([
  ['under labels', ['Pets:|German|English|Food:|German|English', '|Hund|dog||Brot|bread', '|Katze|cat']],
  ['with numbers', ['1|Hund|dog|3|Brot|bread', '2|Katze|cat']],
  ['one under the other', ['German|English', 'Hund|dog', 'Katze|cat', '', '|No|English|German', '|1|bread|Brot']],
])('reads lists %s', (_, lines) => expect(cards(...lines)).toEqual(['Hund » dog', 'Katze » cat', 'Brot » bread']))

test('lists with no gap between them are told by their languages', () => {
  const pairs =
    'дом|house,кот|cat,сад|garden,лес|forest,мир|world,сон|dream,нос|nose,рот|mouth,сыр|cheese,чай|tea,мост|bridge,день|day,рука|hand,море|sea,стол|table,снег|snow'.split(
      ',',
    )
  expect(cards(...pairs.slice(0, 8).map((pair, at) => `${pair}|${pairs[at + 8]}`))).toEqual(
    pairs.map((pair) => pair.replace('|', ' » ')),
  )
})

test('words with only their articles or lessons give no cards', () => {
  expect(read('der|Hund', 'der|Hut', 'das|Ei', 'das|Eis')).toMatchObject({
    rows: [],
    words: { length: 4, 0: { front: 'der Hund', back: '' } },
  })
  expect(read('Hund|L1', 'Hut|L1', 'Ei|L2', 'Eis|L2').rows).toEqual([])
})

test('a grid can be read by another of its likely pairs', () => {
  const grid = { rows: ['猫|cat|gato', '犬|dog|perro'].map((line) => ({ cells: line.split('|') })) }
  expect(likelySides(grid).map((sides) => readGrid(grid, sides).rows[0].note.back)).toEqual(['cat', 'gato'])
})
