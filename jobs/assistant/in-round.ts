import { fileTypeFromBuffer } from 'file-type'
import { askModel, transcribe } from '../../core/assistant/ask-model.ts'
import {
  answerHeard,
  hearAnswer,
  type ModelTaskData,
  nudgeFinished,
  tipWritten,
  writeNudge,
  writeTip,
} from '../../core/assistant/job-kinds.ts'
import { ownLanguage } from '../../core/assistant/preferences.ts'
import { nudgePrompt } from '../../core/assistant/prompts/nudge.ts'
import { tipPrompt } from '../../core/assistant/prompts/tip.ts'
import { addTip } from '../../core/assistant/tips.ts'
import { positionAt, setNudge, tipSubject } from '../../core/flows/assistant/in-round.ts'
import { answerQuestion, type RoundStep } from '../../core/flows/play-round.ts'
import { notify } from '../../core/learners/outbox.ts'
import { isRefusal, type Refusal, refuse } from '../../core/refusal.ts'
import { asAsker, defineTask, type TaskContext } from '../tasks/task.ts'
import { callerOf, FAILED, fetchUpload } from './caller.ts'

type Request = ModelTaskData & { at: RoundStep }

const HEARD_CHARACTERS = 400
const MOVED_ON = refuse('answer-too-late')

/** Servers know these containers only by their other names. */
const EXTENSIONS: Readonly<Record<string, string>> = { opus: 'ogg', oga: 'ogg' }

export const writeNudgeTask = defineTask(writeNudge, {
  async run(context, request) {
    const asking = await asAsker(context, async (actor) => {
      const { card, round } = (await positionAt(actor, request.at)) ?? {}
      const question = round?.state.question
      if (!card || !question?.nudge?.dueMs) return undefined
      return {
        prompt: nudgePrompt(card, question, ownLanguage(actor)),
        timeoutMs: question.nudge.dueMs - actor.now.getTime(),
      }
    })
    if (!asking) return finishNudge(context, request, undefined)
    const { prompt, timeoutMs } = asking
    const answer = timeoutMs > 0 ? await askModel({ ...callerOf(context, request), timeoutMs }, prompt) : FAILED
    await finishNudge(context, request, isRefusal(answer) ? undefined : answer.nudge)
  },
  failed: (context, request) => finishNudge(context, request, undefined),
})

function finishNudge(
  context: TaskContext,
  request: Request & { showsWait: boolean },
  text: string | undefined,
): Promise<void> {
  const { at, act, showsWait, requestId } = request
  return asAsker(context, async (actor, asker) => {
    const position = await positionAt(actor, at)
    if (position?.round.state.question?.nudge?.dueMs) setNudge(actor, position.round, { text })
    await notify(actor, asker, nudgeFinished, { at, act: showsWait ? act : undefined }, { key: requestId })
  })
}

export const writeTipTask = defineTask(writeTip, {
  async run(context, request) {
    const { at, act, kind, requestId } = request
    const subject = await asAsker(context, (actor) => tipSubject(actor, at))
    if (!subject) return refuseTip(context, request, MOVED_ON)
    const fields = await askModel(callerOf(context, request), tipPrompt(kind, subject))
    await asAsker(context, async (actor, asker) => {
      const tip = isRefusal(fields) ? fields : (await addTip(actor, subject.note.id, kind, fields)).id
      await notify(actor, asker, tipWritten, { at, act, tip }, { key: requestId })
    })
  },
  failed: (context, request) => refuseTip(context, request, FAILED),
})

async function refuseTip(context: TaskContext, { at, act, requestId }: Request, tip: Refusal): Promise<void> {
  await asAsker(context, (actor, asker) => notify(actor, asker, tipWritten, { at, act, tip }, { key: requestId }))
}

export const hearAnswerTask = defineTask(hearAnswer, {
  run: async (context, request) => answer(context, request, await listen(context, request, request.handle)),
  failed: (context, request) => answer(context, request, FAILED),
})

async function listen(context: TaskContext, request: Request, handle: string): Promise<string | Refusal> {
  const question = (await asAsker(context, (actor) => positionAt(actor, request.at)))?.round.state.question
  if (question?.mode !== 'type') return MOVED_ON
  const bytes = await fetchUpload(context, handle)
  if (isRefusal(bytes)) return bytes
  // The detector throws on some files that end early.
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined)
  if (!type || !/^(audio|video)\//.test(type.mime)) return refuse('nothing-heard')
  return transcribe(callerOf(context, request), {
    bytes,
    extension: EXTENSIONS[type.ext] ?? type.ext,
    language: question.language,
  })
}

/** Idempotent: a retry finds the question answered, and its notice's key already used. */
function answer(context: TaskContext, { at, requestId }: Request, said: string | Refusal): Promise<void> {
  return asAsker(context, async (actor, asker) => {
    const text = isRefusal(said) ? said : [...said].slice(0, HEARD_CHARACTERS).join('')
    const heard = (await positionAt(actor, at)) ? text : MOVED_ON
    if (!isRefusal(heard)) await answerQuestion(actor, at, { kind: 'type', text: heard })
    await notify(actor, asker, answerHeard, { at, heard }, { key: requestId })
  })
}
