import { expect, test } from 'vitest'
import { htmlToText, readHtml } from './html.ts'

test.each([
  [' a\n <b>b</b>c&nbsp; &lt;d&gt; ', 'a bc <d>'],
  ['a<div>b</div><div><br></div><div>c<br></div>', 'a\nb\n\nc'],
  ['<table><tr><td>a<td>b<tr><td>c</table>', '| a | b |\n| c |  |'],
  [
    '<table><tr><th><th>x|y<tr><td>a<td><table><td>\\(|b|\\)</table></table>',
    '|  | x\\|y |\n| --- | --- |\n| a | \\(|b|\\) |',
  ],
  ['<table><tr><td>only<td>layout</table>', 'only layout'],
  ['<ol start=3><li>a<ul><li><p>b</ul><li><li>c</ol><ol type=A><li>d</ol>', '3. a\n   • b\n5. c\nA. d'],
  ['<pre><code class="language-js">a {<br>\tb</code></pre><pre>}</pre>c', '```js\na {\n\tb\n}\n```\nc'],
  ['<p style="font-family: Courier New">f(x):<br>&nbsp; &nbsp; y</p>', '```\nf(x):\n    y\n```'],
  ['use <code>ls</code> here', 'use ls here'],
  ['a<style>b</style><script>c</script><p hidden>d</p><i style="display: none"><b>e</b></i>', 'a'],
  ['10<sup>-2</sup> H<sub>2</sub>O 1<sup>st</sup>', '10⁻² H₂O 1st'],
  ['code:<pre>if a:\n  b</pre>', 'code:\n```\nif a:\n  b\n```'],
  ['1 < 2 & 3', '1 < 2 & 3'],
])('%j reads as %j', (html, text) => {
  expect(htmlToText(html)).toBe(text)
})

test('only media that shows is listed', () => {
  const html = '<img src=a.png><p hidden><img src=b.png></p><audio><source src="c.mp3"></audio>'
  expect(readHtml(html).sources).toEqual(['a.png', 'c.mp3'])
})

test('markup that is nested thousands deep stays as it was typed', () => {
  const html = `${'<div>\n'.repeat(200_000)}x`
  expect(htmlToText(html)).toBe(html)
})
