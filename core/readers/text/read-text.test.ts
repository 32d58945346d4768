import { describe, expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { readText } from './read-text.ts'

function read(text, choice) {
  const result = readText(text, DEFAULT_LIMITS, choice)
  if (!result.ok) throw new Error(`Refused as ${result.refusal.code}`)
  return result.reading
}
const notes = (text) => read(text).rows.map(({ note }) => note)
const cards = (text, choice) => read(text, choice).rows.map(({ note }) => `${note.front} » ${note.back}`)

describe('a single line', () => {
  test.each([
    ' - ',
    ' – ',
    '—',
    ' = ',
    '=',
    ': ',
    ':',
    '\t',
    ',',
    ', ',
    ';',
    '; ',
    '|',
    ' | ',
    ' -> ',
    ' → ',
    '-',
    ' :: ',
  ])('splits at %j', (mark) => expect(cards(`Hund${mark}dog`)).toEqual(['Hund » dog']))

  test.each([
    ['e-mail - die E-Mail', 'e-mail » die E-Mail'],
    ['9:00,wake up', '9:00 » wake up'],
    ['9:00 - wake up', '9:00 » wake up'],
    ['go, went, gone - gehen', 'go, went, gone » gehen'],
    ['Hund - dog, hound; cur', 'Hund » dog, hound; cur'],
    ['Hund, dog, hound', 'Hund » dog, hound'],
    ['Hund: dog, hound', 'Hund » dog, hound'],
    ['2 + 2 = 4', '2 + 2 » 4'],
    ['1914–1918 – First World War', '1914–1918 » First World War'],
    ['question - answer', 'question » answer'],
    ['front, back', 'front » back'],
    ['Day 1 - Monday', 'Day 1 » Monday'],
    ['1. Mai - May Day', '1. Mai » May Day'],
    ['-ish - somewhat', '-ish » somewhat'],
    ['# - number sign', '# » number sign'],
    ['<br> - line break', '<br> » line break'],
    ['1,5 - anderthalb', '1,5 » anderthalb'],
    ['Wie geht es dir? - How are you?', 'Wie geht es dir? » How are you?'],
    ['Q: Capital of Peru? A: Lima', 'Capital of Peru? » Lima'],
    ['Paris is in {{c1::France}}', 'Paris is in {{c1::France}} » '],
    ['Well, {{c1::yes::word}}: it is - here', 'Well, {{c1::yes::word}}: it is - here » '],
  ])('%s', (line, card) => expect(cards(line)).toEqual([card]))
})

const ANIMALS = ['Hund » dog', 'Katze » cat', 'Maus » mouse']

test.each(
  Object.entries({
    'CSV with a header': 'German,English\nHund,dog\nKatze,cat\nMaus,mouse\n',
    'a header in capitals': 'FRONT;BACK\r\nHund;dog\r\nKatze;cat\r\nMaus;mouse',
    'a Russian header': 'Слово\tПеревод\rHund\tdog\rKatze\tcat\rMaus\tmouse',
    'a header of several words': 'German word,English translation\nHund,dog\nKatze,cat\nMaus,mouse',
    'the back first': 'Definition,Term\ndog,Hund\ncat,Katze\nmouse,Maus',
    'titles and empty rows':
      'My words,,\nMade on,2024-01-05,\n,,\nNr.,Deutsch,Englisch\n1,Hund,dog\n,,\n2,Katze,cat\n3,Maus,mouse',
    'a title with a comma': 'Animals, part 2\n\nword;meaning\nHund;dog\nKatze;cat\nMaus;mouse',
    'a repeated header': 'Wort,Bedeutung\nHund,dog\nWORT,BEDEUTUNG\nKatze,cat\nMaus,mouse',
    'an index column with no heading': ',word,meaning\n0,Hund,dog\n1,Katze,cat\n2,Maus,mouse',
    'an empty first column': ',Hund,dog\n,Katze,cat\n,Maus,mouse',
    'a sep line': 'sep=~\nHund~dog\nKatze~cat\nMaus~mouse',
    'spaces around quotes': '"Hund", "dog"\n"Katze", "cat"\n"Maus", "mouse"',
    'whole lines in quotes': '"Hund,dog"\n"Katze,cat"\n"Maus,mouse"',
    'semicolons at line ends': 'Hund - dog;\nKatze - cat;\nMaus - mouse;',
    'HTML in cells': '<b>Hund</b> [sound:hund.mp3],dog&nbsp;\nKatze,cat<br>\nMaus,mouse',
    'tabs as padding': 'Hund\t\t\tdog\nKatze\tcat\nMaus\t\tmouse',
    'tabs around a dash': 'Hund\t-\tdog\nKatze\t-\tcat\nMaus\t-\tmouse',
    'tabs before a dash': 'Hund\t\t- dog\nKatze\t- cat\nMaus\t\t- mouse',
    'spaces as padding': 'Hund     dog\nKatze    cat\nMaus     mouse',
    'lists side by side': 'German,English,,German,English\nHund,dog,,Maus,mouse\nKatze,cat,,,',
    'a numbered list': 'Animals\n1. Hund - dog\n2) Katze – cat\n3.Maus — mouse',
    'a numbered list from Word': '1.\tHund - dog\n2.\tKatze - cat\n3.\tMaus - mouse',
    'numbers in a cell': '1. Hund\tdog\n2. Katze\tcat\n3. Maus\tmouse',
    'numbers with no dot': '1 Hund - dog\n2 Katze - cat\n3 Maus - mouse',
    bullets: '• Hund: dog\n• Katze: cat\n• Maus: mouse',
    'mixed marks': 'Hund - dog\nKatze = cat\nMaus: mouse',
    'slips of the space bar': 'Hund - dog\nKatze -cat\nMaus- mouse',
    'a title with a dash': 'German vocabulary - animals\n\nHund - dog\nKatze - cat\nMaus - mouse',
    'a header with a dash': 'Deutsch - English\nHund - dog\nKatze - cat\nMaus - mouse',
    'empty lines between pairs': 'Hund - dog\n\nKatze - cat\n\nMaus - mouse',
    brackets: 'Hund (dog)\nKatze (cat)\nMaus (mouse)',
    'Markdown bold': '- **Hund**: dog\n- **Katze:** cat\n- **Maus** mouse',
    'Markdown code and italics': '* `Hund` - *dog*\n* `Katze` - _cat_\n* `Maus` - *mouse*',
    'a nested list': '- Hund\n  - dog\n- Katze\n  - cat\n- Maus\n  - mouse',
    'a definition list': 'Hund\n: dog\n\nKatze\n: cat\n\nMaus\n: mouse',
    'headings as fronts': '# Animals\n## Hund\ndog\n## Katze\ncat\n\n## Maus\n\nmouse',
    'a Markdown table':
      '---\ntitle: x\n---\nSome words: learn them.\n\n| Tier | Beast |\n|:--|--:|\n| **Hund** | dog |\n| Katze | cat |\n| Maus | mouse |',
    'a Markdown table with no header': 'Hund | dog\n--- | ---\nKatze | cat\nMaus | mouse',
    'a table with no rule': '| Hund | dog |\n| Katze | cat |\n| Maus | mouse |',
    'Quizlet on one line': 'Hund,dog;Katze,cat;Maus,mouse;',
    'Quizlet with tabs and semicolons': 'Hund\tdog;Katze\tcat;Maus\tmouse',
    'Quizlet with own separators': 'Hund##dog@@Katze##cat@@Maus##mouse@@',
    'Quizlet with tags as separators': 'Hund<def>dog<card>Katze<def>cat<card>Maus<def>mouse',
    'Quizlet with an own separator on lines': 'Hund>>dog\nKatze>>cat\nMaus>>mouse',
    'Quizlet with a line between cards': 'Hund\tdog\n---\nKatze\tcat\n---\nMaus\tmouse\n---\n',
    slashes: 'Hund / dog\nKatze / cat\nMaus / mouse',
    'pairs run on with commas': 'Hund - dog, Katze - cat, Maus - mouse',
    'alternating lines': 'Hund\ndog\nKatze\ncat\nMaus\nmouse',
    'alternating lines under a title': 'Animals\n\nHund\ndog\nKatze\ncat\nMaus\nmouse',
    blocks: 'Hund\ndog\n\nKatze\ncat\n\n\nMaus\nmouse\n',
    'terms with colons above': '1. Hund:\ndog\n2. Katze:\ncat\n3. Maus:\nmouse',
    'Q and A': 'Q: Hund\nA: dog\nQ: Katze\nA: cat\n\nQ: Maus\nA: mouse',
    'bold numbered labels':
      '**Question 1:** Hund\n**Answer:** dog\n\n**Question 2:** Katze\n**Answer:** cat\n\nQ3. Maus\nA3. mouse',
    'languages as labels': 'German: Hund\nEnglish: dog\n\nGerman: Katze\nEnglish: cat\n\nGerman: Maus\nEnglish: mouse',
    'German labels': 'Frage: Hund\nAntwort: dog\nFrage: Katze\nAntwort: cat\nFrage: Maus\nAntwort: mouse',
    JSON: '{"cards":[{"id":1,"term":"Hund","definition":"dog"},{"id":2,"term":"Katze","definition":"cat"},{"id":3,"term":"Maus","definition":"mouse"}]}',
    'Anki text saved again with commas': '#separator:tab,\n#html:true,\nHund,dog\nKatze,cat\nMaus,mouse',
  }),
)('reads %s', (_, text) => expect(cards(text)).toEqual(ANIMALS))

test.each([
  ['be,"am,\nis"', ['be » am,\nis']],
  ['9:00,wake up\n9:30,eat\n10:00,work', ['9:00 » wake up', '9:30 » eat', '10:00 » work']],
  ['1,one\n2,two\n3,three', ['1 » one', '2 » two', '3 » three']],
  ['1,5;anderthalb\n0,5;halb', ['1,5 » anderthalb', '0,5 » halb']],
  ['word,Wort\nhouse,Haus', ['word » Wort', 'house » Haus']],
  ['up - down\nfront - back', ['up » down', 'front » back']],
  ['name,nombre\ndog,perro', ['name » nombre', 'dog » perro']],
  ['a,"5 inch\nb,two\nc,"x" y', ['a » "5 inch', 'b » two', 'c » "x" y']],
  ['Stuhl,chair, stool\nbig, large,groß\nTür,door', ['Stuhl » chair, stool', 'big, large » groß', 'Tür » door']],
  ['Hund;dog, hound\nKatze;cat, puss', ['Hund » dog, hound', 'Katze » cat, puss']],
  ['Hund,dog; hound\nKatze,cat; puss', ['Hund » dog; hound', 'Katze » cat; puss']],
  ['cat - кошка,кот\ndog - пёс,собака', ['cat » кошка,кот', 'dog » пёс,собака']],
  ['ma\tmā - mother\nba\tbà - father', ['ma » mā - mother', 'ba » bà - father']],
  ['ion,an atom - charged\ngas,a state - thin', ['ion » an atom - charged', 'gas » a state - thin']],
  ['猫: māo - cat\n狗: gǒu - dog\n鱼: yú - fish', ['猫 » māo - cat', '狗 » gǒu - dog', '鱼 » yú - fish']],
  ['山,hill,mountain\n川,river\n空,sky,air,void', ['山 » hill,mountain', '川 » river', '空 » sky,air,void']],
  ['abandon vt.放弃\nability n. 能力', ['abandon » vt.放弃', 'ability » n. 能力']],
  ['# Verbs\n## Going\n\n## Eating\n- **bere** – drink\n- **mangiare** eat', ['bere » drink', 'mangiare » eat']],
  [
    'Who?\nAna\nWhen?\nNow\nName a fruit\nFig\nWhy?\nFun',
    ['Who? » Ana', 'When? » Now', 'Name a fruit » Fig', 'Why? » Fun'],
  ],
  ['term: a word\nmeaning: its sense\nion: an atom', ['term » a word', 'meaning » its sense', 'ion » an atom']],
  ['Front: Hund\nBack: dog', ['Hund » dog']],
  ['apple яблоко\nice cream мороженое\nto go идти', ['apple » яблоко', 'ice cream » мороженое', 'to go » идти']],
  ['cat\nкошка, кот\ndog\nпёс\nсобака\nfox\nлиса', ['cat » кошка, кот', 'dog » пёс\nсобака', 'fox » лиса']],
  ['be\tam\nis\n\nhave\thas\nhad\n\ngo\tgoes', ['be » am\nis', 'have » has\nhad', 'go » goes']],
  ['be\tam\nis;have\thas;go\tgoes\nwent;', ['be » am\nis', 'have » has', 'go » goes\nwent']],
  [
    'Why, then?\nBecause, well.\nWho is it?\nMe.\nAnd you.',
    ['Why, then? » Because, well.', 'Who is it? » Me.\nAnd you.'],
  ],
  ['Why is it? Because.\nWho is it? Ana, of course.', ['Why is it? » Because.', 'Who is it? » Ana, of course.']],
  [
    'ion\nan atom, but charged\ngas\na thin state, like air',
    ['ion » an atom, but charged', 'gas » a thin state, like air'],
  ],
  ['Ich bin hier.\nI am here.\nJa, gern.\nYes, please.', ['Ich bin hier. » I am here.', 'Ja, gern. » Yes, please.']],
  [
    'osmosis - the movement of water through a membrane from a weaker to\na stronger solution\nion - a charged atom',
    ['osmosis » the movement of water through a membrane from a weaker to a stronger solution', 'ion » a charged atom'],
  ],
])('reads %j', (text, expected) => expect(cards(text)).toEqual(expected))

test('headings become the title and tags', () => {
  const reading = read('# German\n## Animals\n- Hund - dog\n### Small\n- Maus - mouse\n## Food\n- Brot - bread')
  expect(reading.title).toBe('German')
  expect(reading.rows.map(({ note }) => note.tags)).toEqual([['Animals'], ['Animals', 'Small'], ['Food']])
  const typed = 'Lesson 1: Pets\nHund - dog\nKatze - cat\n\nFood\nBrot - bread\nEi - egg\n\nVerbs:\ngehen - go'
  expect(notes(typed).map(({ tags }) => tags)).toEqual([
    ['Lesson 1: Pets'],
    ['Lesson 1: Pets'],
    ['Food'],
    ['Food'],
    ['Verbs'],
  ])
})

test('Anki directives give the deck, tags and ids', () => {
  const reading = read(
    '#separator:Semicolon\n#html:true\n#tags:all\n#guid column:1\n#deck column:2\n#tags column:5\n' +
      'g1;Bio::Cells;"a &lt; b";"x<br>y[sound:y.mp3]";t1 t2\ng2;Bio;<img src=a.png>;eye;\ng3;Bio;{{c1::DNA}} coils;;',
  )
  expect(reading.title).toBe('Bio')
  expect(reading.rows).toMatchObject([
    { sourceId: 'g1', note: { front: 'a < b', back: 'x\ny', tags: ['Cells', 'all', 't1', 't2'] } },
    { sourceId: 'g3', note: { front: '{{c1::DNA}} coils', back: '' } },
  ])
  expect(reading.skipped).toMatchObject([{ reason: 'missing-media' }])
  expect(read('#deck:Bio,,\ncell,Zelle,\n').title).toBe('Bio')
  expect(cards('#html:false\n<b>x</b>\tbold')).toEqual(['<b>x</b> » bold'])
})

test.each([
  'Question,Correct answer,Wrong answer 1,Wrong answer 2\nCapital of Peru?,Lima,Quito,Cusco',
  'Question,A,B,C,Answer\nCapital of Peru?,Quito,Lima,Cusco,B',
  'question,option1,option2,option3,correct\nCapital of Peru?,Quito,Lima,Cusco,2',
  'Question;Answer A;Answer B;Answer C;Correct\nCapital of Peru?;Quito;Lima;Cusco;Lima',
  'Capital of Peru?,Lima,Quito,Cusco\n',
  'Capital of Peru?\tQuito\tLima\tCusco\tB',
  'Capital of Peru?\nA. Quito\nB. Lima\nC. Cusco\nANSWER: B',
  'Capital of Peru?\na) Quito\n*b) Lima\nc) Cusco',
])('a question bank keeps its wrong options: %j', (text) => {
  expect(notes(text)).toEqual([{ front: 'Capital of Peru?', back: 'Lima', wrongOptions: ['Quito', 'Cusco'] }])
})

test('no row vanishes', () => {
  const { rows, skipped } = read(`# a remark\nHund\tdog\nHund\tdog\nKatze\t\nlang\t${'x'.repeat(4001)}\nTaxi\tTaxi`)
  expect(skipped.map(({ reason }) => reason)).toEqual(['comment', 'one-side', 'too-long', 'duplicate'])
  expect(rows.map(({ doubt }) => doubt)).toEqual([undefined, 'same-sides'])
})

test('text is composed and loses its control characters', () => {
  expect(cards('\ufeffcafe\u0301\0\t\u200b\u001b[32mcof\u0007fee\u00a0cup')).toEqual(['café » coffee cup'])
})

test('another reading is offered only where the text allows both', () => {
  const text = 'a,b;c\nd,e;f'
  const [other] = read(text).alternatives
  expect([cards(text), cards(text, other.choice)]).toEqual([
    ['a,b » c', 'd,e » f'],
    ['a » b;c', 'd » e;f'],
  ])
  expect(read('Hund - dog, hound\nKatze - cat, puss').alternatives).toBeUndefined()
})

const PROSE = [
  'When the ferry left the harbour, nobody on board thought of the weather. The sky was clear, and the sea lay flat.',
  'By noon, however, the wind had turned. The captain, who had seen such days before, said nothing at all to the crew.',
  'They reached the island late in the evening — wet, cold and hungry — and went to bed without a word of complaint.',
  'One thing was certain: none of them would make the crossing again; at least, not before the winter was over.',
]

test.each([
  ['prose', PROSE.join('\n')],
  ['prose', PROSE.join('\n\n')],
  ['prose', PROSE.join(' ')],
  ['prose', PROSE.join('\n\n').replace(/(.{50,70}) /g, '$1\n')],
  ['prose', `# The crossing\n\n${PROSE[0]}\n\n## Noon\n\n${PROSE[1]}\n\n${PROSE[2]}\n\n${PROSE[3]}`],
  ['no-cards', 'Hund'],
  ['no-cards', 'front,back\n'],
  ['empty', ' \n\n'],
])('refuses as %s: %j', (code, text) => {
  expect(readText(text, DEFAULT_LIMITS)).toEqual({ ok: false, refusal: { code } })
})

test('refuses more notes than a deck holds', () => {
  const limits = { ...DEFAULT_LIMITS, notesPerDeck: 2 }
  expect(readText('front,back\na,b\nc,d', limits).ok).toBe(true)
  expect(readText('a,b\nc,d\ne,f', limits).refusal).toEqual({ code: 'too-many-notes', limit: 2 })
})
