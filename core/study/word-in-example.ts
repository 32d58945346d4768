import type { NoteContent } from '../decks/note-content.ts'

/** Scripts that put no spaces between words, so that a word has no boundary to look for. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u
/** An ending may add this many letters to a word that is long enough to be told from others. */
const ENDING = { letters: 3, minStem: 4 }

/** Finds a note's word in its example, less any article or remark, and with the ending that it has there. */
export function wordInExample({ front, example }: NoteContent): { word: string; gapped: string } | undefined {
  const [head = ''] = front.replace(/\(.*?\)/g, '').split(/[,;/]/)
  const whole = head.trim()
  const withoutParticle = whole.replace(/^(\p{L}{1,3} |\p{L}['’])/u, '')
  for (const term of [withoutParticle, whole].filter(Boolean)) {
    const literal = term.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    const ending = term.length >= ENDING.minStem ? `\\p{L}{0,${ENDING.letters}}` : ''
    const source = UNSPACED.test(term) ? literal : `(?<![\\p{L}\\p{M}])${literal}${ending}(?![\\p{L}\\p{M}])`
    const pattern = new RegExp(source, 'giu')
    const word = example?.match(pattern)?.[0]
    if (example && word && word.length < example.length - 1) return { word, gapped: example.replace(pattern, '[…]') }
  }
  return undefined
}
