import type { DraftRequest } from '../../core/assistant/job-kinds.ts'
import { type Languages, ownLanguage } from '../../core/assistant/preferences.ts'
import { deckPrompt, enrichPrompt, MOST_CARDS, pickPrompt } from '../../core/assistant/prompts/cards.ts'
import { loadOwnDeck } from '../../core/decks/decks.ts'
import { ENRICH, enrichedRows, incompleteNotes } from '../../core/flows/assistant/enrich.ts'
import { latestWords } from '../../core/flows/assistant/history.ts'
import { groundedRows, partsOf } from '../../core/flows/assistant/passages.ts'
import { rowsOf } from '../../core/flows/assistant/written-rows.ts'
import { loadDraft, type Source } from '../../core/importing/drafts/draft.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse, unlessRefused } from '../../core/refusal.ts'
import { openSource } from '../tasks/read-source.ts'
import type { TaskContext } from '../tasks/task.ts'
import { asAsker } from '../tasks/task.ts'
import { halveCount, halveList, type Step, stepFor } from './steps.ts'
import { planMeanings, planPages } from './unread-sources.ts'

/** A draft request as a list of model calls, each of which gives some rows. */
export interface Plan {
  readonly steps: readonly Step[]
  /** How many steps it would take with no cap. */
  readonly total: number
  /** Absent where the languages should be detected from the rows. */
  readonly languages?: Languages
}

type From<Kind> = Extract<DraftRequest, { from: Kind }>

export async function planOf(context: TaskContext, request: DraftRequest): Promise<Plan | Refusal> {
  switch (request.from) {
    case 'topic':
      return planTopic(context, request)
    case 'deck':
      return (await planEnrichment(context, request)) ?? NOT_FOUND
    case 'text':
      return planPicking(context, request)
    case 'words':
      return planMeanings(context, request.sourceId)
    case 'pages':
      return planPages(context, request.sourceId)
  }
}

async function planTopic(context: TaskContext, { order: wanted, languages }: From<'topic'>): Promise<Plan> {
  const known = (await asAsker(context, (actor) => latestWords(actor, languages.front ?? ''))) ?? []
  const wantsExamples = wanted.examples !== 'none' || wanted.kind === 'rules'
  const write = stepFor(wanted.count, {
    prompt: (count, written) =>
      deckPrompt({ ...wanted, count }, languages, [...known, ...written.map(({ note }) => note.front)]),
    rows: ({ cards }, count) =>
      rowsOf(cards.slice(0, count).map((card) => (wantsExamples ? card : { ...card, example: '' }))).map((row) => ({
        ...row,
        note: { ...row.note, level: wanted.level },
      })),
    divide: halveCount,
  })
  return { steps: [write], total: 1, languages }
}

function planEnrichment(context: TaskContext, { deckId }: From<'deck'>): Promise<Plan | Refusal | undefined> {
  return asAsker(context, (actor) =>
    unlessRefused(loadOwnDeck(actor, deckId), async ({ frontLanguage, backLanguage }) => {
      const languages = { front: frontLanguage ?? undefined, back: backLanguage ?? ownLanguage(actor) }
      const { rows, total } = await incompleteNotes(actor, deckId)
      const size = ENRICH.notesPerCall
      const batches = Array.from({ length: Math.ceil(rows.length / size) }, (_, at) =>
        rows.slice(at * size, (at + 1) * size),
      )
      const steps = batches.map((whole) =>
        stepFor(whole, {
          prompt: (batch) =>
            enrichPrompt(
              batch.map(({ note }) => note),
              languages,
            ),
          rows: ({ cards }, batch) => enrichedRows(batch, cards, languages.front),
          divide: halveList,
        }),
      )
      return { steps, total: Math.ceil(total / size), languages }
    }),
  )
}

async function planPicking(context: TaskContext, { sourceId, picking }: From<'text'>): Promise<Plan | Refusal> {
  const found = await asAsker(context, (actor) =>
    unlessRefused(loadDraft(actor, sourceId), ({ source }) => ({ source, language: ownLanguage(actor) })),
  )
  if (!found || isRefusal(found)) return NOT_FOUND
  const text = await textOf(context, found.source)
  if (isRefusal(text)) return text
  const parts = partsOf(text)
  const steps = parts.slice(0, context.core.installation.limits.aiPartsPerFile).map((whole) =>
    stepFor(
      { text: whole, mostCards: MOST_CARDS.perPart },
      {
        prompt: (part) => pickPrompt(picking, part.text, found.language, part.mostCards),
        rows: ({ cards }, part) => groundedRows(cards, part.text, picking),
        divide: dividePart,
      },
    ),
  )
  return { steps, total: parts.length }
}

/** A part is cut at a sentence before its most, so a most of 60% nearly always gives two. */
function dividePart({ text, mostCards }: { text: string; mostCards: number }) {
  const [half] = halveCount(mostCards)
  return half ? partsOf(text, Math.ceil(text.length * 0.6) + 1).map((part) => ({ text: part, mostCards: half })) : []
}

async function textOf(context: TaskContext, source: Source): Promise<string | Refusal> {
  if (source.kind === 'text') return source.text
  const read = await openSource(context, source)
  if (typeof read !== 'function')
    return refuse(`media-${read.code}`, { limit: context.core.installation.limits.uploadMb })
  const result = await read({ textOnly: true, choice: source.kind === 'file' ? { pages: source.choice?.pages } : {} })
  return (result.ok && result.reading.text) || refuse('no-text-found')
}
