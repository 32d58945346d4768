import { runsOf, share } from '../../../../lib/statistics.ts'
import type { NoteContent } from '../../../decks/note-content.ts'
import { stem } from '../../columns/content-roles.ts'
import { tidy } from '../passage.ts'
import { type Entry, isSentence } from './entry.ts'
import { passageOfLines } from './flow.ts'

/** The share of entries with a field that makes it the list's habit. */
const HABIT = 0.4

const KANA_AFTER = /^(\S*\p{sc=Han}\S*) ([\p{sc=Hiragana}\p{sc=Katakana}ー]+)$/u
const KANA_BEFORE = /^([\p{sc=Hiragana}\p{sc=Katakana}ー]+) (?=[^\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}])/u
const TONE = /[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ]/i
const VOWELS = /[aeiouü]+/gi

function withFields(entries: Entry[], fieldsOf: (entry: Entry) => Partial<NoteContent> | undefined): Entry[] {
  const fields = entries.map(fieldsOf)
  if (share(fields, Boolean) < HABIT) return entries
  return entries.map((entry, index) => ({ ...entry, note: { ...entry.note, ...fields[index] } }))
}

/** Kana or pinyin may stand between Han characters and their meaning, with only a space on each side. */
export function withReadingsApart(entries: Entry[]): Entry[] {
  return withFields(entries, ({ note: { front, back } }) => {
    if (!/\p{sc=Han}/u.test(front)) return undefined
    const [, written, kana] = KANA_AFTER.exec(front) ?? []
    if (written && kana) return { front: written, transcription: kana }
    const transcription = KANA_BEFORE.exec(back)?.[1] ?? pinyinOpening(back, front.match(/\p{sc=Han}/gu)?.length ?? 0)
    const rest = back.slice(transcription.length).trim()
    return transcription && /^[\p{L}(]/u.test(rest) ? { back: rest, transcription } : undefined
  })
}

/** The opening words, if they have a tone mark and a syllable for each character. */
function pinyinOpening(text: string, syllables: number): string {
  const openings = [...text.slice(0, 8 * syllables).matchAll(/ /g)].map(({ index }) => text.slice(0, index))
  const syllablesIn = (own: string) => own.normalize('NFD').replace(/\p{M}/gu, '').match(VOWELS)?.length
  return openings.find((own) => TONE.test(own) && syllablesIn(own) === syllables) ?? ''
}

/** A sentence in another type that ends the meaning and uses the term. */
export function withExamplesApart(entries: Entry[]): Entry[] {
  return withFields(entries, ({ note: { front, back, example }, lines }) => {
    const { text, sources } = passageOfLines(lines)
    const closing = tidy(text.slice(sources.findLastIndex((word) => word.look !== sources.at(-1)?.look) + 1))
    if (example || !back.endsWith(` ${closing}`) || !illustrates(closing, front)) return undefined
    return { back: back.slice(0, -closing.length).replace(/[\s:–—-]+$/, ''), example: closing }
  })
}

/** An example with its translation looks like an entry of its own. */
export function withExampleEntriesRaised(entries: Entry[]): Entry[] {
  const groups = runsOf(entries, ({ note }, _, [first, second]) => second || !illustrates(note.front, first.note.front))
  if (share(groups, (group) => group.length > 1) < HABIT) return entries
  return groups.map(([entry, own]) => {
    if (!own) return entry
    const example = `${own.note.front}\n${own.note.back}`
    return { ...entry, note: { ...entry.note, example }, lines: [...entry.lines, ...own.lines] }
  })
}

function illustrates(text: string, term: string): boolean {
  return isSentence(text) && !isSentence(term) && /^\P{Ll}/u.test(text) && text.toLowerCase().includes(stem(term))
}
