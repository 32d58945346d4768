import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCodeCard } from '../../importing/drafts/typed-code.ts'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { textToHtml } from '../../readers/anki/own-note-type.ts'
import { htmlToText } from '../../readers/html.ts'
import { readText } from '../../readers/text/read-text.ts'
import { promptWithFurigana, sidesOf } from '../cards.ts'
import { blocksOf } from './blocks.ts'
import { withoutFurigana } from './furigana.ts'
import { isFaithfulAsText, plainOf } from './plain.ts'

const raw = String.raw
const FENCE = '```'

test.each([
  [raw`$E=mc^2$ and \(x_1 \le -\alpha\)`, 'E = mc² and x₁ ≤ −α', true],
  [raw`[$]\forall x \in \mathbb{R}^n[/$]`, '∀x ∈ ℝⁿ', true],
  [raw`$$\frac{1}{2} \sin\theta + \sqrt{2}$$`, '½ sin θ + √2', true],
  [raw`$\bar{x} \not\in \{1, a\} \text{ if } 3{,}5$`, 'x̄ ∉ {1, a} if 3,5', true],
  [raw`$\frac{a+b}{2}$`, '(a + b)/2', false],
  [raw`$\frac{a}{b}c$`, '(a/b)c', false],
  [raw`$\sqrt{2}x$`, '√2·x', false],
  [raw`$e^{i\pi} + x_B$`, 'e^(iπ) + x_B', false],
  [raw`\[\sum_{i=1}^n i\]`, '∑ᵢ₌₁ⁿ i', false],
  [raw`\begin{pmatrix}1&2\\3&4\end{pmatrix}`, '(1 2; 3 4)', false],
  [raw`$\frac{1}{$`, raw`$\frac{1}{$`, false],
  [raw`\(\unknown x\)`, raw`\(\unknown x\)`, false],
])('%s is written %s', (source, text, isFaithful) => {
  expect([plainOf(source), isFaithfulAsText(source)]).toEqual([text, isFaithful])
})

test.each([
  '$5 or $6',
  'from $5-$6, or 5$ to 6$',
  'US$ and AU$, $$ or $$$',
  '$HOME/$USER and $a+$b',
  'echo $x$y $(a) $(b)',
  raw`C:\$Recycle.Bin and $env:TEMP\logs or $PATH`,
  '=$A$1+$B$2',
  '^a$ or ^b$',
  'use `$x^2$` for a formula',
  raw`\textbf{x} makes it bold`,
  '|x| + |y|\n|a| + |b|',
  '*a* _b_ `c` ```d``` <b>e</b> [f](g)',
  'Shopping:\n  milk\n  eggs',
])('%j is no notation', (text) => {
  expect(plainOf(text)).toBe(text)
  expect(blocksOf(text).every(({ kind }) => kind === 'line')).toBe(true)
})

test('LaTeX loses its comments and keeps its lists, with or without the tags that older notes lack', () => {
  const source = raw`% p. 12
\textbf{Rule:} 5\% of $x$
\begin{enumerate}
\item M\"obius \begin{itemize}\item \emph{one}\end{itemize}
\item two
\end{enumerate}`
  for (const text of [source, `[latex]${source}[/latex]`]) {
    expect(plainOf(text)).toBe('Rule: 5% of x\n1. Möbius\n   • one\n2. two')
  }
})

test('code is found between fences, or by its shape in a note that has none', () => {
  const code = 'if (a) {\n\n  b($x$);\n}'
  expect(blocksOf(`See:\n${FENCE}JS\n${code}\n${FENCE}`)[1]).toEqual({ kind: 'code', language: 'js', text: code })
  expect(blocksOf(`${FENCE}a = 1\nb = 2${FENCE}`)).toEqual([{ kind: 'code', text: 'a = 1\nb = 2' }])
  expect(blocksOf('Like so\ndef f(x):\n    return x\nand no more')[1]).toEqual({
    kind: 'code',
    text: 'def f(x):\n    return x',
  })
})

test('a gap may hold a formula, or stand in one', () => {
  const texts = (front: string) => Object.values(sidesOf({ front, back: '' }, 1)).map(({ text }) => plainOf(text))
  expect(texts(raw`It is {{c1::\(\frac{1}{x^{2}}\)}}.`)).toEqual(['It is […].', '1/x²'])
  expect(texts(raw`\(A = {{c1::\pi r^{2}}}\)`)).toEqual(['A = […]', 'πr²'])
})

test('furigana is off the prompt, and a hint or an aside is not', () => {
  expect(['私[わたし]は 学生[がくせい]', '食べる(たべる)', '勉強(する)', '山[mountain]'].map(withoutFurigana)).toEqual([
    '私は学生',
    '食べる',
    '勉強(する)',
    '山[mountain]',
  ])
  const note = { front: '猫[ねこ]{{c1::が::じょし}}{{c2::好}}[す]き', back: '' }
  expect([1, 2].map((slot) => sidesOf(note, slot).prompt.text)).toEqual(['猫[じょし]好き', '猫が[…]き'])
  expect(promptWithFurigana(note, 1)).toContain('猫[ねこ]')
})

test('Markdown keeps its formulas, code, tables and numbers on the card', () => {
  const backs = [
    `${FENCE}py\nif x:\n\n    *y*\n${FENCE}`,
    raw`$a *b* c_1 == [d](e)$`,
    '| a | b |\n| --- | --- |\n| 1 | 2 |',
    '1. one\n2. two',
    '$$\n- x\n$$',
  ]
  const result = readText(backs.map((back, at) => `## What is ${'ABCDE'[at]}?\n${back}\n`).join('\n'), DEFAULT_LIMITS)
  expect(result.ok && result.reading.rows.map(({ note }) => note.back)).toEqual(backs)
  const list = readText('$a - b$ - difference\n$a + b$ - sum\n$a = b$ - equation', DEFAULT_LIMITS)
  expect(list.ok && list.reading.rows.map(({ note }) => note.front)).toEqual(['$a - b$', '$a + b$', '$a = b$'])
})

test('a message with one block of code is one card', () => {
  const block = `${FENCE}py\na - b\n${FENCE}`
  expect(readCodeCard(`Subtract - ${block}`)).toEqual({ front: 'Subtract', back: block })
  expect(readCodeCard(`Subtract\n${block}`.replace('a - b', 'c = a - b'))?.front).toBe('Subtract')
  expect(readCodeCard(`What is it?\n${block} - a difference`)).toEqual({
    front: `What is it?\n${block}`,
    back: 'a difference',
  })
  expect(readCodeCard(`Animals\n${FENCE}\nHund - dog\nKatze - cat\n${FENCE}`)).toBeUndefined()
})

test('an export has code and tables as HTML, and any text comes back from it as it was', () => {
  const text = `So:\n${FENCE}c\nif (a < b)\n  c;\n${FENCE}\n\n| a | b |\n| --- | --- |\n| $x$ | 2 |\n\nEnd`
  expect(textToHtml(text)).toMatch(/<pre.*language-c.*<th>a<\/th>.*<td>\$x\$<\/td>/s)
  const pieces = [
    FENCE,
    '\n',
    '| a | b |',
    '| --- | --- |',
    '$',
    '\\(',
    '\\)',
    '{',
    '}',
    '^',
    '  ',
    'x',
    '\\frac',
    '[latex]',
    '[/latex]',
  ]
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join('').trim())
  const property = fc.property(texts, (source) => {
    expect(htmlToText(textToHtml(source))).toBe(source)
    expect(plainOf(source)).not.toMatch(/\p{Noncharacter_Code_Point}|undefined/u)
  })
  fc.assert(property, { seed: 5, numRuns: 400, examples: [[text]] })
})
