import type { Limits } from '../../core/limits.ts'
import { previewCards } from '../../core/readers/preview-cards.ts'
import type { Alternative, Reading, ReadRefusal } from '../../core/readers/reading.ts'
import { limitSetting } from '../settings.ts'

export interface Failure {
  code: string
  message: string
}

const WIDEST = { front: 40, back: 70 }

const orRaise = (limit: keyof Limits) => `Split it, or raise ${limitSetting(limit)}.`

function causeAndAdvice(refusal: ReadRefusal): string {
  switch (refusal.code) {
    case 'empty':
      return 'The file is empty. Check that it was saved.'
    case 'locked':
      return 'The file is locked with a password. Save a copy without one.'
    case 'damaged':
      return 'The file is damaged or incomplete. Export or download it again.'
    case 'unsupported':
      return 'This kind of file is not supported. Save it as CSV, text, xlsx, docx, PDF or an Anki package.'
    case 'scanned':
      return 'This is a scan or a photo, with no text in it. Read it by OCR, naming its languages: --ocr eng,deu.'
    case 'garbled':
      return 'The text in this PDF is garbled. Read its pages by OCR, naming their languages: --ocr eng,deu.'
    case 'prose':
      return 'This reads as prose, not as a list. Cards need pairs, such as "Hund - dog" on each line.'
    case 'no-cards':
      return 'No cards were found. Each needs a front and a back: two columns, or lines such as "Hund - dog".'
    case 'no-meanings':
      return 'These are words with no meanings. Add a second column with the meanings.'
    case 'example-not-found':
      return `"${refusal.text}" is not in the file. Copy it as it stands there.`
    case 'example-not-learned':
      return `No way of reading the file gives the card "${refusal.text}". Try another card.`
    case 'no-such-pages':
      return `The PDF has only ${refusal.pageCount} pages.`
    case 'too-deep':
      return `The file's markup is nested deeper than the limit of ${refusal.limit} levels.`
    case 'reader-failed':
      return `Sorry, Deckhand failed on this file. The fault is ours, and its reference is ${refusal.reference}.`
    case 'too-large':
      return `The file is larger than the limit of ${refusal.limitMb} MB. ${orRaise('cliUploadMb')}`
    case 'unpacks-too-large':
      return `The file unpacks to more than the limit of ${refusal.limitMb} MB. ${orRaise('unpackFactor')}`
    case 'out-of-memory':
      return `Reading the file took more than the limit of ${refusal.limitMb} MB of memory. ${orRaise('readMemoryMb')}`
    case 'too-many-pages':
      return `The PDF has more than the limit of ${refusal.limit} pages. ${orRaise('pdfPages')}`
    case 'too-many-ocr-pages':
      return `The scan has more than the limit of ${refusal.limit} pages for OCR. ${orRaise('ocrPages')}`
    case 'too-many-notes':
      return `The file has more than the limit of ${refusal.limit} notes a deck. ${orRaise('notesPerDeck')}`
    case 'too-slow':
      return `Reading the file took longer than the limit of ${refusal.limitSeconds} s. Split it, or raise ${limitSetting('readSeconds')} (${limitSetting('ocrSeconds')} for OCR).`
    case 'ocr-language-missing':
      return `There is no OCR data for "${refusal.language}". Put its .traineddata file in OCR_DATA_DIR.`
  }
}

export function describeRefusal(refusal: ReadRefusal): Failure {
  return { code: refusal.code, message: causeAndAdvice(refusal) }
}

function clip(text: string, width: number): string {
  const letters = [...text.replaceAll('\n', ' / ').replaceAll('\t', ' ')]
  return letters.length > width ? `${letters.slice(0, width - 1).join('')}…` : letters.join('')
}

function describeAlternative({ choice, sample: [first], rowCount }: Alternative): string {
  const flags = Object.entries(choice).flatMap(([name, value]) => (value ? [`--${name} '${value}'`] : []))
  return `With ${flags.join(' ')}: ${rowCount} notes, such as ${clip(`${first?.front} | ${first?.back}`, WIDEST.back)}`
}

export function describeReading({ title, rows, skipped, alternatives = [] }: Reading): string {
  const cards = rows.flatMap(previewCards).map(({ front, back, frontMedia, backMedia, doubt }) => ({
    front: clip(front || `(${frontMedia?.[0]?.kind})`, WIDEST.front),
    back: clip(back || `(${backMedia?.[0]?.kind ?? 'empty'})`, WIDEST.back) + (doubt ? `  (check: ${doubt})` : ''),
  }))
  const width = cards.reduce((widest, { front }) => Math.max(widest, front.length), 0)
  const paragraphs = [
    title ? [title] : [],
    cards.map(({ front, back }) => `${front.padEnd(width)}  ${back}`),
    skipped.map(({ text, reason }) => `Skipped (${reason}): ${clip(text, WIDEST.back)}`),
    alternatives.map(describeAlternative),
    [`Cards: ${cards.length}. Skipped: ${skipped.length}.`],
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')
}
