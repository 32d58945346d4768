import { askModel } from '../../core/assistant/ask-model.ts'
import { type ModelTaskData, writeExamples } from '../../core/assistant/job-kinds.ts'
import { examplesPrompt } from '../../core/assistant/prompts/reading.ts'
import { groundedExamples } from '../../core/flows/assistant/reading-help.ts'
import type { Draft } from '../../core/importing/drafts/draft.ts'
import { type Change, draftChanged, type ReadingRequest } from '../../core/importing/drafts/job-kinds.ts'
import { teach } from '../../core/importing/drafts/read-again.ts'
import { awaitedDraft, stopWaiting } from '../../core/importing/drafts/uploads.ts'
import { notify } from '../../core/learners/outbox.ts'
import type { Example } from '../../core/readers/reading.ts'
import { isRefusal, type Refusal, refuse, unlessRefused } from '../../core/refusal.ts'
import { readAsBefore } from '../tasks/read-source.ts'
import { asAsker, defineTask, type TaskContext } from '../tasks/task.ts'
import { callerOf, FAILED } from './caller.ts'

type Request = ModelTaskData & ReadingRequest

const EXCERPT_CHARACTERS = 4000

/** The model only writes examples for the reader. Every card still comes from the file's own text. */
export const writeExamplesTask = defineTask(writeExamples, {
  async run(context, request) {
    const draft = await asAsker(context, (actor) => awaitedDraft(actor, request))
    if (draft) await report(context, request, await write(context, request, draft))
  },
  failed: (context, request) => report(context, request, FAILED),
})

async function write(context: TaskContext, request: Request, draft: Draft): Promise<Example[] | Refusal> {
  const text = await excerptOf(context, draft)
  if (isRefusal(text)) return text
  return unlessRefused(askModel(callerOf(context, request), examplesPrompt(text)), ({ cards }) => {
    const examples = groundedExamples(cards, text)
    return examples.length > 0 ? examples : refuse('model-found-no-examples')
  })
}

async function excerptOf(context: TaskContext, draft: Draft): Promise<string | Refusal> {
  if (draft.source.kind === 'text') return [...draft.source.text].slice(0, EXCERPT_CHARACTERS).join('')
  const result = await readAsBefore(context, draft, { inspect: 'one-page' })
  return result ? result.inspection?.excerpt || refuse('no-text-found') : refuse('media-unavailable')
}

function report(context: TaskContext, request: Request, written: Example[] | Refusal): Promise<void> {
  return asAsker(context, async (actor, asker) => {
    const draft = await awaitedDraft(actor, request)
    if (!draft) return
    await stopWaiting(actor, draft)
    const outcome = isRefusal(written)
      ? written
      : await teach(
          actor,
          asker,
          draft,
          written.map((example) => [example]),
        )
    const change: Change = isRefusal(outcome) ? { event: 'not-taught', refusal: outcome } : outcome
    if (draft.state !== 'waiting') await notify(actor, asker, draftChanged, { ...change, draftId: draft.id })
  })
}
