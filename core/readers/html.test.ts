import { expect, test } from 'vitest'
import { htmlToText, readHtml } from './html.ts'

test.each([
  [' a\n <b>b</b>c&nbsp; &lt;d&gt; ', 'a bc <d>'],
  ['a<div>b</div><div><br></div><div>c<br></div>', 'a\nb\n\nc'],
  ['<table><tr><td>a<td>b<tr><td>c</table>', 'a b\nc'],
  ['a<style>b</style><script>c</script><p hidden>d</p><i style="display: none"><b>e</b></i>', 'a'],
  ['10<sup>-2</sup> H<sub>2</sub>O 1<sup>st</sup>', '10⁻² H₂O 1st'],
  ['code:<pre>if a:\n  b</pre>', 'code:\nif a:\n  b'],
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
