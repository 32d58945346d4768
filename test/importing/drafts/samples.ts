import { rawPdf, text } from '../pdf/raw-pdf.ts'

/** German, English and French. */
export const WORDS = [
  ['der Hund', 'dog', 'le chien'],
  ['die Katze', 'cat', 'le chat'],
  ['das Pferd', 'horse', 'le cheval'],
  ['der Vogel', 'bird', 'un oiseau'],
  ['die Maus', 'mouse', 'la souris'],
  ['der Fisch', 'fish', 'le poisson'],
  ['die Kuh', 'cow', 'la vache'],
  ['das Schaf', 'sheep', 'le mouton'],
  ['die Ente', 'duck', 'le canard'],
  ['der Wolf', 'wolf', 'le loup'],
  ['die Ziege', 'goat', 'la bique'],
  ['der Hase', 'hare', 'le lapin'],
] as const

export const IN_ENGLISH = WORDS.map(([german, english]) => `${german} - ${english}`)
export const IN_FRENCH = WORDS.map(([german, , french]) => `${german} - ${french}`)

export const pdfFile = (name: string, pages: string[]) => ({ name, bytes: rawPdf(pages) })

export function tablePage(rows: readonly (readonly string[])[]): string {
  return rows.flatMap((cells, line) => cells.map((cell, at) => text(70 + 160 * at, line * 2, cell))).join('')
}

/** Nothing in it says that the third column is the one wanted. */
export const THREE_LANGUAGES = pdfFile('animals.pdf', [tablePage(WORDS.slice(0, 6)), tablePage(WORDS.slice(6))])

/** Its pairs stand inside sentences. */
export const SENTENCES = pdfFile('letter.pdf', [
  WORDS.map(([german, english], line) =>
    text(70, line, `My aunt in Bremen always says ${german} when she means ${english} in her letters to us.`),
  ).join(''),
])
