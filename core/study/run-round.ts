import { createHash } from 'node:crypto'
import { seededRandom } from '../../lib/random.ts'
import { sameCard } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { forecastOf } from '../scheduling/queues.ts'
import { isDue } from '../scheduling/schedule.ts'
import { ask } from './ask.ts'
import { paceOf } from './pace.ts'
import type { Question } from './question.ts'
import type { Item, Position, Round, RoundRules } from './round.ts'
import { insertRound, openRounds, saveRound } from './round-store.ts'
import { awaitsSpeech, prepareSpeech } from './speech.ts'
import { loadStudyCard, type StudyCard } from './study-card.ts'

export interface Opening<Extra> {
  readonly queue: readonly Item[]
  readonly extra: Extra
  readonly deadlineMs?: number
}

/** Replaces the learner's open round of that kind. Returns undefined if none of the cards can be asked. */
export async function startRound<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
  opening: Opening<Extra>,
): Promise<Position<Extra> | undefined> {
  const { card, ...asking } = await firstAskable(actor, opening.queue, actor.now.getTime())
  if (!card) return undefined
  const open = (await openRounds(actor)).find((round) => round.kind === rules.kind)
  // A first question that nobody has answered is kept, since it may be on a reminder that is answered later.
  if (open) await endRound(actor, rules, open as Round<Extra>, open.step === 0 ? 'this-step' : 'none')
  const [paceMs, forecast] = await Promise.all([
    paceOf(actor),
    rules.schedules === 'none' ? undefined : forecastOf(actor),
  ])
  const round = await insertRound(actor, rules.kind, {
    ...opening,
    ...asking,
    askedAtMs: actor.now.getTime(),
    tries: [],
    activeMs: 0,
    paceMs,
    forecast,
  })
  await prepareSpeech(actor, asking.queue)
  return { round, card }
}

/** Builds the question for the head of the queue and stores the round, or ends it if no card can be asked. */
export async function advance<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
  round: Round<Extra>,
  undo: Parameters<typeof saveRound>[2],
  preloaded?: StudyCard,
): Promise<Position<Extra>> {
  const skips = (item: Item, card: StudyCard): boolean => rules.skips?.(item, card, round.startedAt) ?? false
  const { card, ...asking } = await firstAskable(
    actor,
    round.state.queue,
    `${round.id}:${round.step}`,
    skips,
    preloaded,
  )
  const next = { ...round, state: { ...round.state, ...asking, askedAtMs: actor.now.getTime() } }
  return { round: card ? saveRound(actor, next, undo) : await endRound(actor, rules, next, undo), card }
}

export async function endRound<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
  round: Round<Extra>,
  undo: Parameters<typeof saveRound>[2],
): Promise<Round<Extra>> {
  const extra = rules.end ? await rules.end(actor, round) : round.state.extra
  const state = { ...round.state, extra, question: undefined, forecast: undefined }
  return saveRound(actor, { ...round, state, endedAt: actor.now }, undo)
}

/** Where the round stands. If its card has since gone it moves on first, and if it was edited it is asked afresh. */
export async function positionOf<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
  round: Round<Extra>,
  preloaded?: StudyCard,
): Promise<Position<Extra>> {
  const [item] = round.state.queue
  if (round.endedAt) return { round }
  if (actor.now.getTime() >= (round.state.deadlineMs ?? Number.POSITIVE_INFINITY)) {
    return { round: await endRound(actor, rules, round, 'none') }
  }
  const card = item && (await askableCard(actor, item, preloaded))
  const stands = card && textHashOf(card) === round.state.wording && !rules.skips?.(item, card, round.startedAt)
  return stands ? { round, card } : advance(actor, rules, round, 'unchanged')
}

/** A card that was `preloaded`, along with something else, spares a round trip if it is the one that is wanted. */
async function askableCard(actor: LearnerScope, item: Item, preloaded?: StudyCard): Promise<Position['card']> {
  const card = preloaded && sameCard(preloaded, item) ? preloaded : await loadStudyCard(actor, item)
  return card?.memory?.hold && !isDue(card.memory, actor.now) ? undefined : card
}

async function firstAskable(
  actor: LearnerScope,
  items: readonly Item[],
  seed: string | number,
  skips?: (item: Item, card: StudyCard) => boolean,
  preloaded?: StudyCard,
) {
  for (const [at, item] of items.entries()) {
    const card = await askableCard(actor, item, preloaded)
    if (!card || skips?.(item, card)) continue
    // Without its sound, a listening question would show the word.
    const isReady = async ({ listen }: Question): Promise<boolean> => !listen || !(await awaitsSpeech(actor, card))
    const question = await ask(actor, card, item.way, seededRandom(seed, item.noteId), isReady)
    if (question) return { queue: items.slice(at), card, question, wording: textHashOf(card) }
  }
  return { queue: [], card: undefined, question: undefined, wording: undefined }
}

function textHashOf({ prompt, answer }: StudyCard): string {
  return createHash('sha256')
    .update(JSON.stringify([prompt, answer]))
    .digest('base64url')
}
