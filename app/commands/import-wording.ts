import type { Limits } from '../../core/limits.ts'
import { previewCards } from '../../core/readers/preview-cards.ts'
import type { Alternative, OcrAdvice, Reading, ReadRefusal, Warning, WarningCode } from '../../core/readers/reading.ts'
import { limitSetting } from '../settings.ts'

export interface Failure {
  code: string
  message: string
}

const WIDEST = { front: 40, back: 70 }

const orRaise = (limit: keyof Limits) => `Split it, or raise ${limitSetting(limit)}.`

const TEACH = 'Give one or two cards as they should be with --examples FILE'

const WARNINGS: Record<WarningCode, string> = {
  'repeated-side': 'One side has the same few values again and again',
  'mixed-side': 'One side changes its script or its length from card to card',
  'cut-sides': 'Some sides begin or end in the middle of a sentence',
  'merged-cards': 'Some sides seem to hold further cards',
  'numbering-gaps': "The list's own numbering skips entries, so cards may be missing",
  'text-left-over': 'Much of the text is in no card',
  'uneven-parts': 'Some pages or sheets give far fewer cards than the others',
  'not-cards': 'The rows look like contents, an index or prose, and not like cards',
  ambiguous: 'The file can be read in another way that is about as likely',
  'unsure-letters': 'The letters may not be those that the page shows',
}

function ocrAdvice(ocr: OcrAdvice | undefined): string {
  if (!ocr?.languages.length) return 'Read it by OCR, naming its languages: --ocr eng,deu.'
  const files = ocr.missing.map((code) => `${code}.traineddata`).join(', ')
  const missing = files && ` OCR data is missing for that: put ${files} in OCR_DATA_DIR first.`
  return `Read it by OCR: --ocr ${ocr.languages.join(',')}.${missing}`
}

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
      return `This is a scan or a photo, with no text in it. ${ocrAdvice(refusal.ocr)}`
    case 'garbled':
      return `The text in this PDF is garbled. ${ocrAdvice(refusal.ocr)}`
    case 'prose':
      return `This reads as prose, not as a list of pairs such as "Hund - dog". Is there a list in it? ${TEACH}, or name its pages with --pages.`
    case 'no-cards':
      return `No cards were found. Each needs a front and a back: two columns, or lines such as "Hund - dog". Are they there? ${TEACH}.`
    case 'no-meanings':
      return `These are ${refusal.notes.length} words with no meanings. Add a second column with the meanings, or send the file to the bot, which gives them back as a CSV to fill.`
    case 'example-not-found':
      return `"${refusal.text}" is not in the file. Copy it as it stands there, with … for the middle of a long side.`
    case 'example-not-learned':
      return `No way of reading the file gives the card "${refusal.text}". Try another card.`
    case 'no-such-pages':
      return `The PDF ends at page ${refusal.pageCount}. Choose --pages within 1-${refusal.pageCount}.`
    case 'too-deep':
      return `The file's markup is nested deeper than the limit of ${refusal.limit} levels. Save it as plain text or CSV.`
    case 'reader-failed':
      return `Sorry, Deckhand failed on this file. The fault is ours, and its reference is ${refusal.reference}. Please report it, and try the file in another format meanwhile.`
    case 'too-large':
      return `The file is larger than the limit of ${refusal.limitMb} MB. ${orRaise('cliUploadMb')}`
    case 'unpacks-too-large':
      return `The file unpacks to more than the limit of ${refusal.limitMb} MB. ${orRaise('unpackFactor')}`
    case 'out-of-memory':
      return `Reading the file took more than the limit of ${refusal.limitMb} MB of memory. ${orRaise('readMemoryMb')}`
    case 'too-many-pages':
      return `The PDF has more than the limit of ${refusal.limit} pages. Choose some with --pages, or raise ${limitSetting('pdfPages')}.`
    case 'too-many-ocr-pages':
      return `The scan has more than the limit of ${refusal.limit} pages for OCR. Choose some with --pages, or raise ${limitSetting('ocrPages')}.`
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

export function describeWarning({ code, sample, ocr }: Warning): Failure {
  const shown = sample ? `, as in "${clip(sample, WIDEST.back)}"` : ''
  const advice = code === 'unsure-letters' ? ocrAdvice(ocr) : `Are the cards wrong? ${TEACH}.`
  return { code, message: `${WARNINGS[code]}${shown}. ${advice}` }
}

function clip(text: string, width: number): string {
  const letters = [...text.replaceAll('\n', ' / ').replaceAll('\t', ' ')]
  return letters.length > width ? `${letters.slice(0, width - 1).join('')}…` : letters.join('')
}

function describeAlternative({ choice, sample: [first], rowCount }: Alternative): string {
  const { examples, sheets, ...plain } = choice
  const values = { ...plain, sheets: sheets?.map((name) => name.replaceAll(',', '\\,')).join() }
  const flags = Object.entries(values).flatMap(([name, value]) => (value ? [`--${name} '${value}'`] : []))
  return `With ${flags.join(' ')}: ${rowCount} notes, such as ${clip(`${first?.front} | ${first?.back}`, WIDEST.back)}`
}

export function describeReading({ title, rows, skipped, alternatives = [], sheets = [], warning }: Reading): string {
  const unread = sheets.filter(({ isRead }) => !isRead).map(({ name }) => name)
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
    unread.length > 0 ? [`Sheets left out (choose with --sheets): ${unread.join(', ')}`] : [],
    [`Cards: ${cards.length}. Skipped: ${skipped.length}.`],
    warning ? [`Warning: ${describeWarning(warning).message}`] : [],
  ]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')
}
