import { askModel } from '../../core/assistant/ask-model.ts'
import {
  cardProposed,
  type DraftRequest,
  draftWritten,
  type ModelTaskData,
  proposeCard,
  writeDraft,
} from '../../core/assistant/job-kinds.ts'
import { type Languages, usualLanguages } from '../../core/assistant/preferences.ts'
import { wordPrompt } from '../../core/assistant/prompts/cards.ts'
import { openDraft, waitingDraft } from '../../core/flows/assistant/draft-requests.ts'
import { rowsOf, withoutKnown, withoutRepeats } from '../../core/flows/assistant/written-rows.ts'
import { targetOf, updateDraft } from '../../core/importing/drafts/draft.ts'
import { draftProgress } from '../../core/importing/drafts/job-kinds.ts'
import { type NewRow, setRows } from '../../core/importing/drafts/rows.ts'
import { notify } from '../../core/learners/outbox.ts'
import { isRefusal, type Refusal, refuse, unlessRefused } from '../../core/refusal.ts'
import type { DraftId } from '../../db/ids.ts'
import { asAsker, defineTask, type TaskContext } from '../tasks/task.ts'
import { callerOf, FAILED } from './caller.ts'
import { planOf } from './sources.ts'

type Request = ModelTaskData & { draftId: DraftId }

interface Written {
  readonly rows: NewRow[]
  readonly languages?: Languages
  readonly share?: { done: number; total: number }
  /** What stopped the work. The rows from before it are kept. */
  readonly refusal?: Refusal
}

/** A step that is divided shares its weight among its parts. A notice takes whole numbers. */
const STEP_WEIGHT = 100

export const writeDraftTask = defineTask(writeDraft, {
  run: async (context, request) => deliver(context, request, await write(context, request)),
  failed: (context, request) => deliver(context, request, { rows: [], refusal: FAILED }),
})

async function write(context: TaskContext, request: Request & { commission: DraftRequest }): Promise<Written> {
  const { draftId, commission: draftRequest } = request
  const plan = await planOf(context, draftRequest)
  if (isRefusal(plan)) return { rows: [], refusal: plan }
  const { steps, total, languages } = plan
  const rows: NewRow[] = []
  const left = steps.map((step) => ({ step, weight: STEP_WEIGHT }))
  let done = 0
  for (let next = left.shift(); next; next = left.shift()) {
    if (!(await asAsker(context, (actor) => waitingDraft(actor, draftId)))) break
    if (done >= STEP_WEIGHT)
      context.progress(draftProgress, { draftId, done: Math.floor(done / STEP_WEIGHT), total: steps.length })
    const { step, weight } = next
    const more = await step(callerOf(context, request), rows)
    if (isRefusal(more))
      return { rows, languages, share: { done: Math.round(done), total: total * STEP_WEIGHT }, refusal: more }
    if ('smaller' in more)
      left.unshift(...more.smaller.map((part) => ({ step: part, weight: weight / more.smaller.length })))
    else {
      rows.push(...more)
      done += weight
    }
  }
  return { rows, languages, share: steps.length < total ? { done: steps.length, total } : undefined }
}

function deliver(
  context: TaskContext,
  request: Request & { commission: DraftRequest },
  written: Written,
): Promise<void> {
  const { draftId, commission: draftRequest } = request
  const { rows, languages, share } = written
  return asAsker(context, async (actor, asker) => {
    const draft = await waitingDraft(actor, draftId)
    if (!draft) return
    if (rows.length === 0) await updateDraft(actor, draft, { state: 'discarded' })
    else if (draftRequest.from === 'deck') {
      await updateDraft(actor, draft, { duplicates: 'update' })
      await openDraft(actor, draft, rows, languages)
    } else if (draftRequest.from === 'words' || draftRequest.from === 'pages') await openDraft(actor, draft, rows)
    else {
      await openDraft(
        actor,
        draft,
        await withoutKnown(actor, withoutRepeats(rows), { language: languages?.front }),
        languages,
      )
    }
    const refusal = written.refusal ?? (rows.length === 0 ? refuse('model-found-nothing') : undefined)
    await notify(actor, asker, draftWritten, { draftId, commission: draftRequest, refusal, share })
  })
}

export const proposeCardTask = defineTask(proposeCard, {
  async run(context, request) {
    const prompt = await asAsker(context, async (actor) => {
      const draft = await waitingDraft(actor, request.draftId)
      if (draft?.source.kind !== 'card') return undefined
      const [deck, usual] = [await targetOf(actor, draft), await usualLanguages(actor)]
      return wordPrompt(draft.source.front, {
        front: deck?.frontLanguage ?? usual.front,
        back: deck?.backLanguage ?? usual.back,
      })
    })
    if (!prompt) return
    const accepts: typeof prompt.accepts = (card) => rowsOf([card]).every((row) => !row.leftOut)
    const rows = await unlessRefused(askModel(callerOf(context, request), { ...prompt, accepts }), (card) =>
      rowsOf([card]),
    )
    await propose(context, request, rows)
  },
  failed: (context, request) => propose(context, request, FAILED),
})

/** The draft goes on waiting, since the learner may yet type a back of their own. */
function propose(context: TaskContext, { draftId, act }: Request, rows: NewRow[] | Refusal): Promise<void> {
  return asAsker(context, async (actor, asker) => {
    const draft = await waitingDraft(actor, draftId)
    if (!draft) return
    if (!isRefusal(rows)) await setRows(actor, draft, rows)
    await notify(actor, asker, cardProposed, { draftId, act, refusal: isRefusal(rows) ? rows : undefined })
  })
}
