import { share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { resultOf } from '../judge/choose-reading.ts'
import { createJudge, scoreOf } from '../judge/judge.ts'
import { holdsNoMeanings } from '../judge/no-meanings.ts'
import type { Choice, ReadOptions, ReadRefusal, ReadResult, Skipped } from '../reading.ts'
import { contestWithExamples, withSidesSwapped } from '../teach/teach-pages.ts'
import { assemble } from './assemble.ts'
import type { Ranked, Tools } from './contest.ts'
import { withoutDecorations } from './decorations.ts'
import { type LinedPage, withoutFurniture } from './furniture.ts'
import { markSpeltHyphens } from './hyphens.ts'
import { findLists, type List } from './lists.ts'
import type { Page } from './page.ts'
import { textOf } from './passage.ts'
import { candidateOf, type Proposal, propose } from './proposal.ts'
import { withSpreadsJoined } from './spreads.ts'
import { createViewer, VIEWS } from './views.ts'

type Found = ReturnType<typeof findLists>

const PLAIN_WORDS = 0.15
const EXCERPT_CHARACTERS = 4000
/** Text is prose if this share of its lines have so many characters. */
const PROSE = { lines: 0.25, characters: 35 }

/** Finds the notes on a document's pages. */
export function analyse(pages: Page[], { choice, inspect }: Pick<ReadOptions, 'choice' | 'inspect'> = {}): ReadResult {
  const { pages: plain, ruby } = withoutDecorations(pages)
  const { body: lined, furniture } = withoutFurniture(markSpeltHyphens(plain))
  const body = withSpreadsJoined(lined)
  const tools = { judge: createJudge(), viewer: createViewer() }
  const { lists, rivals, refusal } = listsByChoice(body, tools, choice)

  const setAside = [
    ...ruby.map((text): Skipped => ({ text, reason: 'comment' })),
    ...furniture.map((text): Skipped => ({ text, reason: 'page-furniture' })),
  ]
  const result: ReadResult = refusal
    ? { ok: false, refusal }
    : readLists({ lists, rivals }, body, setAside, tools, choice)
  if (!inspect) return result
  const sample = new Set(rivals[0]?.candidate.entries.flatMap(({ lines }) => lines.map(({ frame }) => frame.page)))
  const telling = body.filter(({ page }) => sample.size === 0 || sample.has(page)).slice(0, 10)
  const excerpt = tools
    .viewer(rivals[0]?.candidate.view ?? VIEWS[0], telling)
    .lines.map(({ passage }) => passage.text)
    .join('\n')
  return { ...result, inspection: { excerpt: excerpt.slice(0, EXCERPT_CHARACTERS), candidates: rivals.map(scoreOf) } }
}

function listsByChoice(pages: LinedPage[], tools: Tools, choice?: Choice): Found & { refusal?: ReadRefusal } {
  if (choice?.examples?.length) {
    const taught = contestWithExamples(pages, choice.examples, tools)
    return 'code' in taught ? { lists: [], rivals: [], refusal: taught } : findLists(pages, tools, taught)
  }
  const found = findLists(pages, tools)
  const wanted = found.rivals.find(({ candidate }) => candidate.name === choice?.layout)
  return wanted ? findLists(pages, tools, [wanted, ...found.rivals.filter((rival) => rival !== wanted)]) : found
}

function readLists(
  { lists, rivals }: Found,
  pages: LinedPage[],
  setAside: Skipped[],
  tools: Tools,
  choice?: Choice,
): ReadResult {
  const [main] = lists
  const words = choice?.examples?.length || choice?.layout ? undefined : wordsAlone(rivals, pages, tools)
  if (words) return { ok: false, refusal: { code: 'no-meanings', notes: words } }
  if (!main) {
    const isProse =
      share(
        pages.flatMap(({ lines }) => lines),
        (line) => textOf([line]).length > PROSE.characters,
      ) >= PROSE.lines
    return { ok: false, refusal: { code: isProse ? 'prose' : 'no-cards' } }
  }
  const { view, name } = main.winner.candidate
  const contents = tools.viewer(view, pages)
  const entries = lists.flatMap((list) => list.entries)
  const isSwapped = lists.some(({ winner }) => winner.candidate.strategy.isSwapped)
  const reading = assemble(isSwapped ? entries.map(withSidesSwapped) : entries, contents)
  // The rest of a book says nothing against its glossary.
  const withCards = new Set(entries.flatMap(({ lines }) => lines.map(({ frame }) => frame.page)))
  const whole = candidateOf(
    name,
    entries,
    contents.lines.filter(({ frame }) => withCards.has(frame.page)),
  )
  const verdict = tools.judge({ ...whole, evidence: view.prior * whole.evidence })
  const candidate = { ...verdict.candidate, reading: { ...reading, skipped: [...reading.skipped, ...setAside] } }
  return resultOf({ ...verdict, candidate }, main.winner, main.rivals, choice)
}

/** Where one reading explains all the text as plain words with codes or parts of speech, any pairs are chance. */
function wordsAlone(rivals: Ranked[], pages: LinedPage[], { viewer }: Tools): NoteContent[] | undefined {
  const wordsIn = ({ entries }: Proposal) =>
    holdsNoMeanings(entries.map(({ note }) => note.back))
      ? entries.map(({ note }) => ({ ...note, back: '' }))
      : undefined
  const signs = ['leftOver', 'amidProse', 'inRemarks', 'gapInSide', 'mergedCards', 'mixedType', 'mixedScripts'] as const
  const found = rivals.find(
    ({ candidate, features }) =>
      signs.every((sign) => features[sign] < PLAIN_WORDS) && features.longCards < 0.35 && wordsIn(candidate),
  )
  if (!found) return undefined
  const { view, strategy } = found.candidate
  return wordsIn(propose(view, strategy, viewer(view, pages)))
}
