import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { needsShared } from '../../test/needs.ts'
import { meanings } from './answers/alternatives.ts'
import { checkAnswer } from './check-answer.ts'

/** Language, the card's side, then what is correct, almost right and wrong, each parted by ` + `. */
const CASES: [string | undefined, string, string, string, string][] = [
  ['en', 'to receive', 'Receive! + ｒｅｃｅｉｖｅ', 'recieve + to receve', 'recv + the receive + to'],
  ['en', 'an apple', 'the apple + apple', 'aple', 'an'],
  ['en', 'go, went, gone', 'go went gone + went + go; gone', '', 'gone, go + go, goed'],
  ['en', 'drink, drank, drunk', 'drink, drunk', 'drink, drnak', 'drunk, drank'],
  ['en', 'colo(u)r', 'color + colour', 'colur', 'u'],
  ['en', 'to look (at) (sth.)', 'look + look at + to look at sth', '', 'at'],
  ['en', 'to get on/off', 'get on + to get off + get on/off', '', 'off'],
  ['en', 'give up/surrender', 'give up + surrender', '', 'up'],
  ['en', 'Good morning, sir', 'good morning sir', '', 'sir'],
  ['en', 'Hello! / Hi!', 'hi', '', ''],
  ['en', 'a tool with a heavy head, used on nails', '', '', 'used on nails'],
  ['en', 'e-mail', 'email + e mail', '', 'mail'],
  ['en', "we're", 'we’re', 'were', ''],
  ['en', 'ice cream', 'ice-cream', 'icecream', 'ace cream'],
  ['en', 'km/h', 'km/h', '', 'km'],
  ['en', '1,000', '1000', '', '1 + 000 + 1.000'],
  ['en', '-3.5', '−3,5', '', '3.5 + -35'],
  ['en', 'Apollo 11', '', 'Apolo 11', 'Apollo 12 + Apollo 1 1'],
  ['en', 'C++', 'c++', '', 'C'],
  ['en', 'iron, cobalt, and nickel', 'iron cobalt and nickel + iron, cobalt, nickel', '', 'iron + iron, cobalt'],
  ['de', 'Schwarz, Rot und Gold', 'schwarz, rot, gold', '', 'schwarz + rot und gold'],
  ['en', 'sometimes, now and then', 'sometimes + now and then', '', ''],
  ['en', '2, 3, 5, 7', '2 3 5 7', '', '2 + 3, 5'],
  ['en', 'CI/CD pipeline', 'ci/cd pipeline', '', 'CD pipeline + CI'],
  ['en', 'GNU/Linux', 'gnu/linux', '', 'Linux'],
  ['en', 'mg/dl', 'mg/dL', '', 'mg'],
  ['en', '/etc/hosts', '/etc/hosts', '', 'hosts'],
  ['en', 'Al2(SO4)3', 'Al₂(SO₄)₃', '', 'Al23 + Al2SO43'],
  ['en', 'iron(III) oxide', 'iron III oxide', '', 'iron oxide'],
  ['en', 'O(n log n)', 'o(n log n)', '', 'O'],
  ['en', '2(x+1)', '2 * (x+1)', '', '2 + 2x+1'],
  ['en', 'x-y', 'x − y', '', 'xy'],
  ['en', '10²', '10^2', '', '102'],
  ['de', 'Lehrer(in)', 'Lehrer + Lehrerin', '', ''],
  ['en', 'a(n) hour', 'an hour + a hour', '', ''],
  ['en', '\\(\\pi r^{2}\\)', 'πr² + pi r^2 + \\pi r^2 + pi*r^2', '', 'pi r + 2 pi r'],
  ['en', '$\\frac{a}{b}$', 'a/b + \\frac{a}{b}', '', 'ab + b/a + a'],
  ['ja', '私[わたし]は 学生[がくせい]', '私は学生 + わたしはがくせい', '', 'わたし'],
  ['ja', '食べる(たべる)', '食べる + たべる', '', ''],
  ['ja', '勉強(する)', '勉強 + 勉強する', '', 'する'],
  ['en', '?', '?', '', '! +  '],
  ['de-AT', 'die Straße, -n', 'die strasse', 'Straße + eine Straße + die Strase', 'der Straße + n'],
  ['de', 'Tisch, der', 'der Tisch', 'Tisch', 'der + das Tisch'],
  ['de', 'das Haus, ¨-er', 'das Haus', '', 'er'],
  ['de', 'der/die Angestellte', 'die Angestellte', 'Angestellte', 'das Angestellte + der'],
  ['de', 'Masse', 'die Masse', 'Maße', ''],
  ['de', 'schön', 'schoen', 'schon', ''],
  ['fr', "l'œuf", 'l’oeuf', 'œuf + un œuf', 'les œuf'],
  ['fr', 'la fenêtre', '', 'fenêtre + la fenetre + la fenétre', 'le fenêtre'],
  ['es', 'el amigo/a', 'el amigo', 'amigo', 'a + los amigo'],
  ['it', 'lo zaino', '', 'zaino', 'la zaino'],
  ['nl', 'het huis', '', 'huis', 'de huis'],
  ['pl', 'łódź', 'ŁÓDŹ', 'lodz', ''],
  ['tr', 'İzmir', 'izmir', '', ''],
  ['el', 'ο δρόμος', 'ο δρόμοσ', 'δρόμος + ο δρομος', 'η δρόμος'],
  ['vi', 'má', 'MÁ', 'ma', 'mà'],
  ['ru', 'мой', '', '', 'мои'],
  ['uk', 'її́', 'її', '', 'іі'],
  ['he', 'שָׁלוֹם', 'שלום', '', 'שלם'],
  ['ar', 'أَب', 'أب', 'اب', ''],
  ['fa', 'کی ۱۲', 'كي 12', '', ''],
  ['hi', 'काम', '', '', 'कम'],
  ['ja', 'ありがとう', 'ありがとう。', 'アリガトウ', 'ありかとう'],
  ['ja', 'テレビ、TV', 'ﾃﾚﾋﾞ + ｔｖ', '', 'テレヒ'],
  ['zh-Hans', '中华人民共和国', '中华 人民 共和国', '', '中华人民共和图'],
  [undefined, 'to grüßen', 'gruessen', '', ''],
  [undefined, 'das Boot', 'das boot', 'Boot', 'der Boot'],
  ['not a tag!', 'the sea', 'Sea', '', 'see'],
  ['en', '🐕️ dog', 'dog + 🐕 dog', '', 'cat'],
  ['en', '🧑‍🏫 teacher', 'teacher', '', ''],
  ['en', '🐕', '🐕', '', '🐈 + dog'],
]

test.each(CASES)('%s: %s', (language, expected, correct, almost, wrong) => {
  for (const [verdict, list] of Object.entries({ correct, almost, wrong })) {
    for (const typed of list.split(' + ').filter(Boolean)) {
      expect.soft(checkAnswer({ expected, typed, language }).verdict, typed).toBe(verdict)
    }
  }
})

const tables = ['cases/answers.tsv', 'cases/answers-facts.tsv'].flatMap((name) => needsShared(name) ?? [])
test.skipIf(tables.length === 0).each(tables)('every shared case gets its verdict: %#', (table) => {
  const [, ...lines] = readFileSync(table, 'utf8').trim().split('\n')
  for (const [expected = '', typed = '', language, verdict, why] of lines.map((line) => line.split('\t'))) {
    expect.soft(checkAnswer({ expected, typed, language }).verdict, why).toBe(verdict)
  }
})

test('the difference is against the nearest form, and strict takes away the slack', () => {
  const answer = { expected: 'tiny / little', typed: 'Littel', language: 'en' }
  const difference = [
    { text: 'litt', kind: 'same' },
    { text: 'e', kind: 'extra' },
    { text: 'l', kind: 'same' },
    { text: 'e', kind: 'missing' },
  ]
  expect(checkAnswer(answer)).toEqual({ verdict: 'almost', difference })
  expect(checkAnswer({ ...answer, strict: true })).toEqual({ verdict: 'wrong', difference })
})

test('the longest answers are checked, and their difference is by word', () => {
  const expected = 'lorem ipsum '.repeat(333).trim()
  const result = checkAnswer({ expected, typed: expected.replace('ipsum', 'ipsun'), language: 'la' })
  expect(result).toMatchObject({
    verdict: 'almost',
    difference: expect.arrayContaining([{ text: 'ipsun ', kind: 'extra' }]),
  })
})

test('any side is a correct answer to itself', () => {
  const side = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })).filter((text) => text.trim() !== '')
  const property = fc.property(side, fc.constantFrom('en', 'de', 'tr', undefined), (expected, language) => {
    expect(checkAnswer({ expected, typed: expected, language }).verdict).toBe('correct')
  })
  fc.assert(property, { seed: 3, numRuns: 500 })
})

test('meanings are the listed answers, normalised', () => {
  expect(meanings('to Meet; to see (a friend)', 'en')).toEqual(['meet', 'see a friend', 'see'])
  expect(meanings('die Bank, -en', 'de')).toEqual(['bank'])
})
