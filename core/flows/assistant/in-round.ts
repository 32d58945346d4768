import type { TipKind } from '../../../db/tables/assistant.ts'
import { SECOND_MS } from '../../../lib/clock.ts'
import { usualRequest } from '../../assistant/deck-request.ts'
import { hearAnswer, writeNudge, writeTip } from '../../assistant/job-kinds.ts'
import { lastActionMs } from '../../assistant/last-action.ts'
import { hasAssistant, ownLanguage } from '../../assistant/preferences.ts'
import type { TipSubject } from '../../assistant/prompts/tip.ts'
import type { Note } from '../../decks/notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal } from '../../refusal.ts'
import type { Question } from '../../study/question.ts'
import type { Position, Round } from '../../study/round.ts'
import { amendRound, loadRound } from '../../study/round-store.ts'
import { loadStudyCard } from '../../study/study-card.ts'
import { answerQuestion, type RoundStep, resumeRound } from '../play-round.ts'
import { rulesOf } from '../round-kinds.ts'
import { checkAssistant, type Requester, startRequest } from './access.ts'

/** Undefined once the round is past that step. */
export async function positionAt(actor: LearnerScope, { id, step }: RoundStep): Promise<Position | undefined> {
  const round = await loadRound(actor, id)
  const position = isRefusal(round) || round.step !== step ? undefined : await resumeRound(actor, round)
  return position?.round.step === step ? position : undefined
}

/** The first hint on a question comes from the model, if that is allowed. It caps the grade like any other hint. */
export async function takeHint(requester: Requester, at: RoundStep): Promise<Position | NotFound> {
  const position = await answerQuestion(requester, at, { kind: 'hint' })
  if (isRefusal(position) || !hasAssistant(requester)) return position
  const { round, card } = position
  const { question } = round.state
  const isFirst = round.step === at.step + 1 && question?.hints === 1 && !question.nudge
  if (!card || !isFirst || (await checkAssistant(requester, { deckIds: [card.note.deckId] }))) return position

  const dueMs = requester.now.getTime() + requester.installation.limits.aiHintSeconds * SECOND_MS
  // A typed answer comes as a new message, so a typed question shows the local hint meanwhile.
  const showsWait = question.mode !== 'type'
  await startRequest(requester, writeNudge, { at: { id: round.id, step: round.step }, showsWait }, [card.note.deckId])
  const act = showsWait ? await lastActionMs(requester) : undefined
  return { card, round: setNudge(requester, round, { dueMs, act }) }
}

export function setNudge(actor: LearnerScope, round: Round, nudge: Question['nudge']): Round {
  const { question } = round.state
  return amendRound(actor, round, { question: question && { ...question, nudge } })
}

/** Whether the card being asked has its answer on screen. */
export function showsAnswer({ state: { question } }: Round): boolean {
  return question?.mode === 'read' || (question?.mode === 'flip' && question.revealed === true)
}

export function offersTips(actor: LearnerScope, round: Round): boolean {
  return hasAssistant(actor) && rulesOf(round).assists && (showsAnswer(round) || round.state.verdict !== undefined)
}

/** The card whose answer the learner saw last. Tips on any other would give an answer away. */
export async function tipSubject(
  actor: LearnerScope,
  at: RoundStep,
): Promise<(TipSubject & { note: Note }) | undefined> {
  const position = await positionAt(actor, at)
  if (!position || !offersTips(actor, position.round)) return undefined
  const verdict = showsAnswer(position.round) ? undefined : position.round.state.verdict
  const card = verdict ? await loadStudyCard(actor, verdict) : position.card
  if (!card) return undefined
  const { note, deck } = card
  const given = verdict?.outcome !== 'correct' && verdict?.given
  return {
    note,
    languages: { front: deck.frontLanguage ?? undefined, back: deck.backLanguage ?? ownLanguage(actor) },
    level: note.level ?? usualRequest(actor).level,
    mistake: given ? { asked: verdict.prompt, expected: verdict.answer, given } : undefined,
  }
}

export async function requestTip(requester: Requester, at: RoundStep, kind: TipKind): Promise<Refusal | undefined> {
  const subject = await tipSubject(requester, at)
  if (!subject || (kind === 'mistake' && !subject.mistake)) return NOT_FOUND
  const refusal = await checkAssistant(requester, { deckIds: [subject.note.deckId] })
  if (!refusal) await startRequest(requester, writeTip, { at, kind }, [subject.note.deckId])
  return refusal
}

export async function requestTranscription(
  requester: Requester,
  round: Round,
  handle: string,
): Promise<Refusal | undefined> {
  const at = { id: round.id, step: round.step }
  const card = (await positionAt(requester, at))?.card
  if (!card) return NOT_FOUND
  const refusal = await checkAssistant(requester, { ability: 'transcription', deckIds: [card.note.deckId] })
  if (!refusal) await startRequest(requester, hearAnswer, { at, handle }, [card.note.deckId])
  return refusal
}
