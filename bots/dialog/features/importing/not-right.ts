import { type Draft, loadUnsavedDraft } from '../../../../core/importing/drafts/draft.ts'
import { parseExamples, type Splits } from '../../../../core/importing/drafts/examples.ts'
import { canReadAgain, hasPages, takesExamples } from '../../../../core/importing/drafts/file-kinds.ts'
import { draftDrawn, drawDraft } from '../../../../core/importing/drafts/job-kinds.ts'
import { settingsOf, teach } from '../../../../core/importing/drafts/read-again.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import { isRefusal, NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import {
  type DialogScope,
  type Feature,
  type Invalid,
  invalid,
  onForm,
  onNotice,
  onPress,
  type Reply,
} from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { askAgainScreen, examplesForm, notRightScreen } from './not-right-screen.ts'
import { pageRoutes, pagesScreen, takePages } from './pages.ts'
import { changedScreen, readAgainReply } from './screens.ts'
import { awaitedFor } from './typed-answer.ts'
import { withUnsavedDraft } from './with-draft.ts'

const TYPED_ANSWERS = [
  { form: actions.typeExamples, take: takeExamples, ask: askAgainScreen },
  { form: actions.typePages, take: takePages, ask: pagesScreen },
]

/** A separate feature, so that it is offered typed text before rounds and `/add` are. */
export const notRight: Feature = {
  // On a platform with forms, the router does not pass typed text to a pending form, so it is handled here.
  async text(context, text) {
    for (const { form, take, ask } of TYPED_ANSWERS) {
      const id = awaitedFor(context, form)
      if (!id) continue
      await setPendingForm(context, null)
      const draft = await loadUnsavedDraft(context, id)
      if (isRefusal(draft)) return undefined
      const reply = await take(context, draft, text)
      return 'invalid' in reply ? headed([`⚠️ ${reply.invalid}`], await ask(context, draft)) : reply
    }
    return undefined
  },

  actions: [
    onPress(actions.notRight, withUnsavedDraft(open)),
    onForm(actions.typeExamples, {
      open: withUnsavedDraft((context, draft) => (takesExamples(draft) ? examplesForm(context) : NOT_FOUND)),
      submit: (context, values, id) => withUnsavedDraft(takeExamples)(context, id, values('examples')),
    }),
    onPress(actions.pickReading, withUnsavedDraft(pickReading)),
    ...pageRoutes,
  ],

  notices: [
    // Any other action clears the pending form. The message may then show another screen, and must not be replaced.
    onNotice(draftDrawn, async (context, { draftId }) => {
      const draft = await loadUnsavedDraft(context, draftId)
      const isLooking = awaitedFor(context, actions.typeExamples) === draftId
      return isLooking && !isRefusal(draft) ? notRightScreen(context, draft) : undefined
    }),
  ],
}

/** Replies at once. A task draws the page picture and adds it later. */
async function open(context: DialogScope, draft: Draft): Promise<Reply> {
  if (!canReadAgain(draft)) return NOT_FOUND
  const { id, attempt } = draft
  const isDrawing = hasPages(draft) && !draft.inspection?.isDrawn
  const options = { asker: askerOf(context), key: `draw-draft:${id}:${attempt}` }
  if (isDrawing) await startTask(context, drawDraft, { draftId: id, attempt }, options)
  return notRightScreen(context, draft, isDrawing)
}

async function takeExamples(context: DialogScope, draft: Draft, typed: string): Promise<Reply | Invalid> {
  const examples = await parseExamples(context, draft, typed)
  return isRefusal(examples) ? invalid(context, examples) : teachReply(context, draft, examples)
}

export function teachReply(context: DialogScope, draft: Draft, examples: Splits[]): Promise<Reply> {
  return unlessRefused(teach(context, askerOf(context), draft, examples), (change) =>
    changedScreen(context, draft, change),
  )
}

/** The pages and sheets that were chosen stay chosen. */
function pickReading(context: DialogScope, draft: Draft, attempt: number, at?: number): Promise<Reply> | Reply {
  const alternative = at === undefined ? undefined : draft.alternatives[at]
  if (attempt !== draft.attempt || (at !== undefined && !alternative)) return NOT_FOUND
  const { pages, sheets, encoding, layout } = settingsOf(draft).choice ?? {}
  const choice = { pages, sheets, ...(alternative && { encoding, layout, ...alternative.choice }) }
  return readAgainReply(context, draft, { choice })
}
