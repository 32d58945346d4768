import { canOverrule } from '../../../../core/flows/play-round.ts'
import { rulesOf } from '../../../../core/flows/round-kinds.ts'
import { isRefusal, type Refusal } from '../../../../core/refusal.ts'
import { canHint } from '../../../../core/study/hints.ts'
import type { Question } from '../../../../core/study/question.ts'
import type { Position, Round } from '../../../../core/study/round.ts'
import type { StudyCard } from '../../../../core/study/study-card.ts'
import { type ActionButton, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, italic, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { tipsButton } from '../assistant/offers.ts'
import { rewriteNote } from '../decks/actions.ts'
import * as actions from './actions.ts'
import { answerArea } from './answer-area.ts'
import { answerLines, hintLines, promptLines } from './card-text.ts'
import { headerExtra, summaryExtras } from './extras.ts'
import { hearWordsButton } from './hear-word.ts'
import { type CardMedia, mediaFor } from './sound.ts'
import { verdictLines } from './verdict.ts'
import { roundViewOf } from './views.ts'

/**
 * The question that a round is asking, or its summary once it has ended. Only the message that a nudge will replace
 * `showsNudgeWait`.
 */
export function roundScreen(
  context: DialogScope,
  { round, card, xpEarned }: Position,
  { showsNudgeWait = false } = {},
): Promise<Screen> {
  const { question } = round.state
  return question && card
    ? questionScreen(context, round, card, question, { xpEarned, showsNudgeWait })
    : summaryScreen(context, round)
}

export async function roundReply(context: DialogScope, result: Promise<Position | Refusal>): Promise<Screen | Refusal> {
  const position = await result
  return isRefusal(position) ? position : roundScreen(context, position)
}

async function questionScreen(
  context: DialogScope,
  round: Round,
  card: StudyCard,
  question: Question,
  { xpEarned, showsNudgeWait }: { xpEarned?: number; showsNudgeWait: boolean },
): Promise<Screen> {
  const { t } = context
  const { id, step, state } = round
  const view = roundViewOf(round)
  const { assists } = rulesOf(round)
  const isRevealed = question.mode === 'flip' && question.revealed === true
  const showsAnswer = isRevealed || question.mode === 'read'
  const isBoard = question.mode === 'match'
  const { media, speech, audible, canHear, ipa }: CardMedia = isBoard
    ? { media: [] }
    : await mediaFor(context, card, question, showsAnswer)
  const area = answerArea(context, round, question)
  const hasSpareRow = (area.buttons?.length ?? 0) < SCREEN_LIMITS.rows - 1
  const [title = '', ...more] = view.header(context, round)
  const extra = headerExtra(context, round, xpEarned)
  // No side buttons while a model's hint is awaited: it will replace this message, and with it any screen that they had
  // opened.
  const hasSideWays = showsAnswer || !awaitsNudge(context, question)

  return screen({
    lines: [
      ...(state.verdict && !isRevealed && !view.hidesVerdicts
        ? verdictLines(context, state.verdict, showsWait(round))
        : []),
      '',
      [title, extra !== undefined && ` · ${extra}`].flat(),
      ...more,
      '',
      ...(isBoard
        ? []
        : question.listen && audible
          ? [bold(`🎧 ${t('ask-listen')}`)]
          : promptLines(card, question, showsAnswer)),
      ...(showsAnswer ? answerLines(context, card, question, ipa) : helpLines(context, card, question, showsNudgeWait)),
      ...area.lines,
    ],
    attachments: [...(await attachmentsOf(context, media)), ...(speech ? [speech] : [])],
    buttons: [
      ...(area.buttons ?? []),
      hasSpareRow &&
        hasSideWays && [
          !isRevealed && canOverrule(round) && rewriteButton(context, round),
          (showsAnswer || wasMistaken(round)) && tipsButton(context, round),
        ],
      view.controls?.(context, round) ?? [
        canHear && hasSideWays && button(t('button-hear'), actions.hear(id, step)),
        assists && canHint(question) && button(t('button-hint'), actions.hint(id, step)),
        !isRevealed && hasSideWays && takeBackButton(context, round),
        assists && !isBoard && hasSideWays && button(t('button-card-menu'), actions.cardMenu(id, step)),
        button(t('button-stop'), actions.stop(id, step)),
      ],
    ],
  })
}

async function summaryScreen(context: DialogScope, round: Round): Promise<Screen> {
  const { verdict } = round.state
  const view = roundViewOf(round)
  const [summary, extras] = [await view.summary(context, round), await summaryExtras(context, round)]
  const rows = [...(extras.buttons ?? []), ...(summary.buttons ?? [])]
  const hear = await hearWordsButton(context, round)
  const hasSpareRow = rows.filter((row) => (row || []).some(Boolean)).length < SCREEN_LIMITS.rows - 1
  return screen({
    lines: [
      ...(verdict && !view.hidesVerdicts ? verdictLines(context, verdict, showsWait(round)) : []),
      '',
      ...summary.lines,
      '',
      ...extras.lines,
    ],
    buttons: [
      ...rows,
      hasSpareRow && [hear],
      [
        !hasSpareRow && hear,
        takeBackButton(context, round),
        canOverrule(round) && rewriteButton(context, round),
        wasMistaken(round) && tipsButton(context, round),
        homeButton(context),
      ],
    ],
  })
}

/** A model's nudge stands in for the first hint, unless it has failed or is overdue. */
function helpLines(
  context: DialogScope,
  card: StudyCard,
  question: Question,
  showsNudgeWait: boolean,
): ScreenSpec['lines'] {
  const text = question.nudge?.text
  const local = hintLines(context, card, question)
  if (text) return ['', `💡 ${text}`, ...(question.hints === 1 ? [] : local)]
  return showsNudgeWait && awaitsNudge(context, question) ? ['', italic(`💡 ${context.t('nudge-coming')}`)] : local
}

function awaitsNudge({ now }: DialogScope, { mode, hints, nudge }: Question): boolean {
  return mode !== 'type' && hints === 1 && now.getTime() < (nudge?.dueMs ?? 0)
}

/** In an exam's round the plan brings a card back, and not its interval. */
function showsWait(round: Round): boolean {
  return rulesOf(round).schedules !== 'all'
}

function wasMistaken({ state: { verdict } }: Round): boolean {
  return verdict !== undefined && verdict.by !== 'self' && verdict.outcome !== 'correct'
}

/** The button for the last answer: "I was right", else Rewrite for a leech, else Undo. */
function takeBackButton(context: DialogScope, round: Round): ActionButton | undefined {
  const { t } = context
  const { id, step, state } = round
  if (!state.verdict || !rulesOf(round).assists) return undefined
  if (canOverrule(round)) return button(t('button-i-was-right'), actions.overrule(id, step))
  return rewriteButton(context, round) ?? button(t('button-undo'), actions.undo(id, step))
}

function rewriteButton({ t }: DialogScope, { state: { verdict } }: Round): ActionButton | undefined {
  return verdict?.review?.leech ? button(t('button-rewrite'), rewriteNote(verdict.noteId)) : undefined
}
