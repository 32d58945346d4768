import { tableAt } from '../../decks/rich/blocks.ts'
import { splitAtFences } from '../../decks/rich/code.ts'
import { escapeHtml } from './markup.ts'

/** A note's code and tables as the HTML that Anki shows them by. `writeText` is given all else. */
export function richHtml(text: string, writeText: (text: string) => string): string {
  const stretches = splitAtFences(text).map(({ text: part, isCode, language }) => {
    if (!isCode) return withTables(part, writeText)
    const label = language ? ` class="language-${language}"` : ''
    return `<pre style="text-align: left"><code${label}>${escapeHtml(part).replaceAll('[', '&#91;')}</code></pre>`
  })
  return stretches.join('')
}

function withTables(text: string, writeText: (text: string) => string): string {
  const lines = text.split('\n')
  const written = (part: string[]): string =>
    // Beside a block, a blank line takes two breaks.
    part.map(writeText).join('<br>') + (part.at(-1) === '' && part.length > 0 ? '<br>' : '')
  const between = (part: string[]): string => (part[0] === '' ? '<br>' : '') + written(part)
  let [html, from] = ['', 0]
  for (let at = 0; at < lines.length; at++) {
    const table = tableAt(lines, at)
    if (!table) continue
    const rows = table.cells.map((cells, row) => {
      const tag = table.hasHeader && row === 0 ? 'th' : 'td'
      return `<tr>${cells.map((cell) => `<${tag}>${writeText(cell)}</${tag}>`).join('')}</tr>`
    })
    html += `${between(lines.slice(from, at))}<table>${rows.join('')}</table>`
    from = at + table.lineCount
    at = from - 1
  }
  return html + between(lines.slice(from))
}
