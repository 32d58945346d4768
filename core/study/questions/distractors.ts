import { shuffled } from '../../../lib/random.ts'
import { FORWARD, gapsOf, type Side, sidesOf } from '../../decks/cards.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { spellingKey } from '../../decks/write-notes.ts'
import { meanings } from '../answers/alternatives.ts'
import type { Material } from '../question.ts'
import { languagesOf, type StudyCard } from '../study-card.ts'

/** How much each likeness to the right answer counts. Chance keeps a card from always meeting the same ones. */
const LIKENESS = { partOfSpeech: 4, kindOfText: 3, firstWord: 1.5, wordCount: 1, length: 1.5, chance: 2.5 }

/** A passage fools nobody beside a much shorter answer, and would spread the question over several messages. */
const TOO_LONG = { characters: 300, timesAnswer: 3 }

export interface Pair {
  readonly prompt: string
  readonly answer: string
  readonly partOfSpeech?: string
  /** Equal for prompts that show or play the same. */
  readonly media?: string
}

/** Words that head this many other pictures or sounds, such as "What is this?", are a caption and not the question. */
const CAPTION_USES = 3

/** Other notes, read in the same direction as the card. */
export function pairsLike({ slot }: StudyCard, notes: readonly NoteContent[]): Pair[] {
  return notes.flatMap((note) => {
    const gaps = gapsOf(note)
    const slots = slot > 0 ? gaps : gaps.length > 0 ? [] : [slot]
    return slots.map((each) => {
      const { prompt, answer } = sidesOf(note, each)
      return { prompt: prompt.text, answer: answer.text, partOfSpeech: note.partOfSpeech, media: mediaKey(prompt) }
    })
  })
}

/** What a text can be taken to say. It always says itself, whatever `meanings` makes of symbols. */
export function sensesOf(text: string, language: string | undefined): string[] {
  return text ? [spellingKey(text), ...meanings(text, language)] : []
}

/** The answers of other notes that ask the same thing as this card, and so are right too. */
export function alsoRight(card: StudyCard, pairs: readonly Pair[]): string[] {
  const { prompt: language } = languagesOf(card)
  const asked = new Set(sensesOf(card.prompt.text, language))
  const media = mediaKey(card.prompt)
  const sameWords = pairs.filter((pair) => sensesOf(pair.prompt, language).some((sense) => asked.has(sense)))
  const isCaption = sameWords.filter((pair) => pair.media && pair.media !== media).length >= CAPTION_USES
  const asksByMedia = media !== undefined && (isCaption || asked.size === 0)
  const sameQuestion = asksByMedia ? pairs.filter((pair) => pair.media === media) : sameWords
  return sameQuestion.map((pair) => pair.answer).filter(Boolean)
}

function mediaKey({ media }: Side): string | undefined {
  return media?.map(({ hash }) => hash).join() || undefined
}

/** Wrong answers that look like the right one: never two that say the same, and never one that is right too. */
export async function distractors({ card, neighbours, random }: Material, count: number): Promise<string[]> {
  const { answer: language } = languagesOf(card)
  const pairs = pairsLike(card, [...(await neighbours()), ...(card.slot > 0 ? [card.note] : [])])
  const own = card.slot === FORWARD ? shuffled(card.note.wrongOptions ?? [], random) : []
  const longest = Math.max(TOO_LONG.characters, card.answer.text.length * TOO_LONG.timesAnswer)
  const ranked = pairs
    .filter((pair) => pair.answer.length <= longest)
    .map((pair) => ({ text: pair.answer, score: likeness(card, pair) + random() * LIKENESS.chance }))
    .sort((a, b) => b.score - a.score)

  const chosen = new Map<string, string>()
  // The author's word is taken that these are wrong, however close they come.
  for (const text of own) if (spellingKey(text) !== spellingKey(card.answer.text)) chosen.set(spellingKey(text), text)
  if (chosen.size >= Math.min(count, ENOUGH_OWN_OPTIONS) || isYesOrNo(card, own))
    return [...chosen.values()].slice(0, count)

  const right = [card.answer.text, ...alsoRight(card, pairs)]
  const taken = new Set([...right, ...chosen.values()].flatMap((text) => sensesOf(text, language)))
  for (const { text } of ranked) {
    if (chosen.size >= count) break
    const senses = sensesOf(text, language)
    if (senses.length === 0 || senses.some((sense) => taken.has(sense))) continue
    for (const sense of senses) taken.add(sense)
    chosen.set(spellingKey(text), text)
  }
  return [...chosen.values()]
}

/** A question bank's own options are not padded with other questions' answers, which would stand out. */
const ENOUGH_OWN_OPTIONS = 3

const YES_OR_NO = /^(true|false|yes|no|wahr|richtig|falsch|ja|nein|да|нет|верно|неверно|đúng|sai|vrai|faux|oui|non)$/i

/** Such a question is meant to have two options. */
function isYesOrNo({ answer }: StudyCard, own: readonly string[]): boolean {
  return own.length > 0 && YES_OR_NO.test(answer.text)
}

function likeness({ answer: { text }, note }: StudyCard, { answer: other, partOfSpeech }: Pair): number {
  const [words, otherWords] = [text.split(' '), other.split(' ')]
  return (
    LIKENESS.partOfSpeech * Number(partOfSpeech === note.partOfSpeech) +
    LIKENESS.kindOfText * Number(kindOfText(text) === kindOfText(other)) +
    LIKENESS.firstWord * Number(words.length > 1 && words[0] === otherWords[0]) +
    LIKENESS.wordCount * Number(words.length === otherWords.length) +
    (LIKENESS.length * Math.min(text.length, other.length)) / Math.max(text.length, other.length, 1)
  )
}

function kindOfText(text: string): string {
  if (/^[\d\s.,%/-]+$/.test(text)) return 'number'
  if (/[.?!。]$/.test(text)) return 'sentence'
  return /^\p{Lu}/u.test(text) ? 'capital' : 'plain'
}
