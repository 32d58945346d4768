import { share, sum } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { resultOf } from '../judge/choose-reading.ts'
import { createJudge, scoreOf } from '../judge/judge.ts'
import { hasLabelsForBacks, refusalOf } from '../judge/no-meanings.ts'
import type { Choice, ReadOptions, ReadRefusal, ReadResult, Skipped } from '../reading.ts'
import { contestWithExamples, withSidesSwapped } from '../teach/teach-pages.ts'
import { assemble } from './assemble.ts'
import type { LayoutDeps, Ranked } from './contest.ts'
import { withoutDecorations } from './decorations.ts'
import { type LinedPage, withoutFurniture } from './furniture.ts'
import { markSpeltHyphens } from './hyphens.ts'
import { lineOf } from './lines.ts'
import { findLists } from './lists.ts'
import type { Page } from './page.ts'
import { textOf } from './passage.ts'
import { candidateOf, lacksMeaning, type Proposal, propose } from './proposal.ts'
import { withSpreadsJoined } from './spreads.ts'
import { createViewer, VIEWS } from './views.ts'

type Found = ReturnType<typeof findLists>

/** Words are plain if each of these features is under `sign`. */
const NOT_PLAIN = ['leftOver', 'amidProse', 'gapInSide', 'mergedCards', 'mixedType', 'mixedScripts'] as const
const PLAIN_WORDS = { sign: 0.15, longCards: 0.35 }
const EXCERPT_CHARACTERS = 4000
/** Text is prose if this share of its lines have so many characters. */
const PROSE = { lines: 0.25, characters: 35 }

/** Finds the notes on a document's pages. */
export function analyse(pages: Page[], { choice, inspect }: Pick<ReadOptions, 'choice' | 'inspect'> = {}): ReadResult {
  const { pages: plain, ruby } = withoutDecorations(pages)
  const { body: lined, furniture } = withoutFurniture(markSpeltHyphens(plain))
  const body = withSpreadsJoined(lined)
  const deps = { judge: createJudge(), viewer: createViewer() }
  const { lists, rivals, refusal } = listsByChoice(body, deps, choice)

  const setAside = [
    ...ruby.map((text): Skipped => ({ text, reason: 'comment' })),
    ...furniture.map((text): Skipped => ({ text, reason: 'page-furniture' })),
  ]
  const result: ReadResult = refusal
    ? { ok: false, refusal }
    : readLists({ lists, rivals }, body, setAside, deps, choice)
  if (!inspect) return result
  const sample = new Set(rivals[0]?.candidate.entries.flatMap(({ lines }) => lines.map(({ frame }) => frame.page)))
  const samplePages = body.filter(({ page }) => sample.size === 0 || sample.has(page)).slice(0, 10)
  const excerpt = deps
    .viewer(rivals[0]?.candidate.view ?? VIEWS[0], samplePages)
    .lines.map(({ passage }) => passage.text)
    .join('\n')
  return { ...result, inspection: { excerpt: excerpt.slice(0, EXCERPT_CHARACTERS), candidates: rivals.map(scoreOf) } }
}

function listsByChoice(pages: LinedPage[], deps: LayoutDeps, choice?: Choice): Found & { refusal?: ReadRefusal } {
  if (choice?.examples?.length) {
    const taught = contestWithExamples(pages, choice.examples, deps)
    return 'code' in taught ? { lists: [], rivals: [], refusal: taught } : findLists(pages, deps, taught)
  }
  const found = findLists(pages, deps)
  const wanted = found.rivals.find(({ candidate }) => candidate.name === choice?.layout)
  return wanted ? findLists(pages, deps, [wanted, ...found.rivals.filter((rival) => rival !== wanted)]) : found
}

function readLists(
  { lists, rivals }: Found,
  pages: LinedPage[],
  setAside: Skipped[],
  deps: LayoutDeps,
  choice?: Choice,
): ReadResult {
  const [main] = lists
  const refusal = choice?.examples?.length || choice?.layout ? undefined : refusalByRival(rivals, pages, deps)
  if (refusal) return { ok: false, refusal }
  if (!main) {
    const isProse =
      share(
        pages.flatMap(({ lines }) => lines),
        (line) => textOf([line]).length > PROSE.characters,
      ) >= PROSE.lines
    return { ok: false, refusal: { code: isProse ? 'prose' : 'no-cards' } }
  }
  const { view, name } = main.winner.candidate
  const contents = deps.viewer(view, pages)
  const entries = lists.flatMap((list) => list.entries)
  const isSwapped = lists.some(({ winner }) => winner.candidate.strategy.isSwapped)
  const reading = assemble(isSwapped ? entries.map(withSidesSwapped) : entries, contents)
  // Only pages with cards count as left over, or a book's glossary would always get a warning.
  const withCards = new Set(entries.flatMap(({ lines }) => lines.map(({ frame }) => frame.page)))
  const whole = candidateOf(
    name,
    entries,
    contents.lines.filter(({ frame }) => withCards.has(frame.page)),
  )
  const verdict = deps.judge({ ...whole, evidence: view.prior * whole.evidence })
  const candidate = { ...verdict.candidate, reading: { ...reading, skipped: [...reading.skipped, ...setAside] } }
  return resultOf({ ...verdict, candidate }, main.winner, main.rivals, choice)
}

/** Where one reading explains all the text as plain words with codes or parts of speech, any other pairs are chance. */
function refusalByRival(rivals: Ranked[], pages: LinedPage[], { viewer }: LayoutDeps): ReadRefusal | undefined {
  const lines = pages.flatMap((page) => page.lines)
  if (share(lines, lacksMeaning) > 1 - PLAIN_WORDS.sign) {
    const fronts = lines.filter(lacksMeaning).flatMap(({ chunks }) => chunks.map((chunk) => textOf([lineOf(chunk)])))
    return { code: 'no-meanings', notes: fronts.flatMap((front) => (/\p{L}/u.test(front) ? { front, back: '' } : [])) }
  }
  const notesOf = ({ entries }: Proposal) => entries.map(({ note }) => note)
  const lengthOf = (notes: NoteContent[], field: 'front' | 'remark') =>
    sum(notes.map((note) => note[field]?.length ?? 0))
  const found = rivals.find(({ candidate, features }) => {
    const notes = notesOf(candidate)
    const isPlain =
      NOT_PLAIN.every((sign) => features[sign] < PLAIN_WORDS.sign) && features.longCards < PLAIN_WORDS.longCards
    return (
      isPlain && lengthOf(notes, 'remark') < PLAIN_WORDS.sign * lengthOf(notes, 'front') && hasLabelsForBacks(notes)
    )
  })
  if (!found) return undefined
  const { view, strategy } = found.candidate
  return refusalOf(notesOf(propose(view, strategy, viewer(view, pages))))
}
