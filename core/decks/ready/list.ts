import type { Level } from '../../../db/tables/catalog.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { pictureSources } from './pictures.ts'
import type { DeckSource, ReadyNote } from './ready-deck.ts'
import { writtenSources } from './written.ts'

/** A deck that ships with the product, whether or not anyone has taken it yet. */
export interface ReadyDeck {
  /** Such as `german-a1_de_ru`. It also serves in a link. */
  readonly origin: string
  readonly name: string
  readonly description: string
  readonly frontLanguage: string
  readonly backLanguage: string
  readonly topic: string
  readonly level: Level
  readonly notes: readonly ReadyNote[]
}

export const FALLBACK_LANGUAGE = 'en'
const MOST_STUDIED = ['en', 'de', 'es', 'fr', 'it', 'ja', 'zh', 'ko']
const SAME_AS: Readonly<Record<string, string>> = { no: 'nb', nn: 'nb' }

let sources: DeckSource[] | undefined

function readyDecks(): DeckSource[] {
  sources ??= [...writtenSources(), ...pictureSources()]
  return sources
}

/** The most studied first. */
export function readyLanguages(): string[] {
  return [...new Set([...MOST_STUDIED, ...readyDecks().flatMap((source) => source.fronts)])]
}

/** The language under which ready decks are listed, whatever region the tag names. */
export function baseLanguage(tag: string): string {
  const [language = ''] = tag.toLowerCase().split(/[-_]/)
  return language === 'zh' && /hant|tw|hk|mo/i.test(tag) ? 'zh-Hant' : (SAME_AS[language] ?? language)
}

/** The language that the learner would like the backs in, of those that there are. */
export function ownLanguage({ learner }: LearnerScope): string {
  const language = baseLanguage(learner.locale ?? FALLBACK_LANGUAGE)
  return readyLanguages().includes(language) ? language : FALLBACK_LANGUAGE
}

export function findReadyDeck(origin: string): ReadyDeck | undefined {
  const [key, front = '', back = '', ...rest] = origin.split('_')
  const source = readyDecks().find((each) => each.key === key)
  return source && rest.length === 0 && backsOf(source, front).includes(back) ? deckOf(source, front, back) : undefined
}

/**
 * One deck for each word list that teaches the language: with backs in the wanted language, or the nearest that it has.
 */
export function readyDecksFor(front: string, wantedBack: string): ReadyDeck[] {
  return readyDecks().flatMap((source) => {
    const backs = backsOf(source, front)
    const back = [wantedBack, FALLBACK_LANGUAGE].find((each) => backs.includes(each))
    const only = back ?? (backs.length === 1 ? backs[0] : undefined)
    return only ? [deckOf(source, front, only)] : []
  })
}

/** Only a monolingual word list has backs in the language that it teaches. */
function backsOf({ fronts, backs }: DeckSource, front: string): readonly string[] {
  return fronts.includes(front) ? backs.filter((back) => back !== front || fronts.length === 1) : []
}

function deckOf(source: DeckSource, frontLanguage: string, backLanguage: string): ReadyDeck {
  return {
    origin: [source.key, frontLanguage, backLanguage].join('_'),
    ...source.describe(frontLanguage, backLanguage),
    frontLanguage,
    backLanguage,
    topic: source.topic,
    level: source.level,
    notes: source.notes(frontLanguage, backLanguage),
  }
}
