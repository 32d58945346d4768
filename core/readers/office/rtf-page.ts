import { escapeHtml } from './xml.ts'

export interface RtfPage {
  write(text: string, isBold: boolean): void
  /** Takes a control word that may end a paragraph, a cell or a row. */
  control(word: string): void
  html(): string
}

/** Builds HTML from RTF's text and control words. RTF marks no table, only paragraphs that are in one. */
export function createRtfPage(): RtfPage {
  const blocks: string[] = []
  let paragraph = ''
  let cell = ''
  let cells: string[] = []
  let isInTable = false
  /** For each cell of the row, whether it is merged with the one above. */
  let merges: boolean[] = []
  let isMerged = false
  let above: string[] = []

  function takeParagraph(): string {
    const html = `<p>${paragraph.replaceAll('</b><b>', '')}</p>`
    paragraph = ''
    return html
  }

  function endRow(): void {
    above = cells.map((own, at) => (merges[at] ? (above[at] ?? own) : own))
    blocks.push(`<table><tr>${above.map((html) => `<td>${html}</td>`).join('')}</tr></table>`)
    cells = []
  }

  return {
    write(text, isBold) {
      const html = escapeHtml(text).replaceAll('\n', '<br>')
      paragraph += isBold && html ? `<b>${html}</b>` : html
    },
    control(word) {
      if (word === 'intbl' || word === 'pard') isInTable = word === 'intbl'
      else if (word === 'trowd') merges = []
      else if (word === 'clvmrg') isMerged = true
      else if (word === 'cellx') {
        merges.push(isMerged)
        isMerged = false
      } else if (word === 'cell') {
        cells.push(cell + takeParagraph())
        cell = ''
      } else if (word === 'row') endRow()
      else if (/^(?:par|sect|page|nestcell|\r|\n)$/.test(word)) {
        if (isInTable) cell += takeParagraph()
        else blocks.push(takeParagraph())
      }
    },
    html: () => [...blocks, ...cells, cell, takeParagraph()].join('').replaceAll('</table><table>', ''),
  }
}
