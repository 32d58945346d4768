import type { DeckId, GroupId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { HOUR_MS, later } from '../../lib/clock.ts'
import { type Deck, listDecks } from '../decks/decks.ts'
import { assignDeck, chosenDeckId } from '../groups/assign.ts'
import { offeredDecks } from '../groups/assigned.ts'
import { type ChatAccess, createGroupInChat, presentGroup } from '../groups/binding.ts'
import { changeRules } from '../groups/change-rules.ts'
import { chatsOf, groupOfChat } from '../groups/chats.ts'
import { refreshGreeting } from '../groups/greeting.ts'
import { loadGroup, lockGroupFor, type MyGroup, updateGroup } from '../groups/group.ts'
import { createGroup } from '../groups/lifecycle.ts'
import { loadDeckToShare, mayShare } from '../groups/loans.ts'
import type { Preset } from '../groups/presets.ts'
import { isQuietAt } from '../groups/rules.ts'
import { type PlannedSchedule, type Setup, setupSchema } from '../groups/setup.ts'
import { forgetSetupChat, setupChatOf } from '../groups/setup-chats.ts'
import { loadDraft } from '../importing/drafts/draft.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { deckNamed } from '../quizzes/deck-choice.ts'
import { DRILL_LIMITS } from '../quizzes/drills/drill.ts'
import { readSchedule, type TypedSchedule } from '../quizzes/drills/read-schedule.ts'
import { scheduleDrill } from '../quizzes/drills/schedules.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'

/** A deck made this shortly before the set-up is taken to be meant for the group, until the owner picks another. */
const JUST_MADE_MS = 2 * HOUR_MS

/** Makes the chat's group, with what the owner has given already. Its owner may come again, to change the preset. */
export async function beginInChat(
  actor: LearnerScope,
  access: ChatAccess,
  preset: Preset,
  defaultName: string,
): Promise<MyGroup | Refusal> {
  const holder = await groupOfChat(actor, access.chat)
  if (holder && !holder.archivedAt) {
    const isResumed = holder.setup && !isRefusal(await loadGroup(actor, holder.id, 'change-rules'))
    return isResumed ? changeRules(actor, holder.id, { preset }) : refuse('group-chat-taken')
  }
  const group = await createGroupInChat(actor, access, access.chat.title ?? defaultName, preset)
  if (isRefusal(group)) return group
  const waiting = await setupChatOf(actor)
  const isForThisChat = waiting && (await groupOfChat(actor, waiting.chat.id))?.id === group.id
  const drill = isForThisChat && waiting.drill ? readSchedule(waiting.drill) : undefined
  if (isForThisChat) await forgetSetupChat(actor)
  return begin(actor, group, drill)
}

/** From the private chat, for the chat in which they gave a file as its admin. */
export async function beginInSetupChat(
  actor: LearnerScope,
  preset: Preset,
  defaultName: string,
): Promise<MyGroup | Refusal> {
  const waiting = await setupChatOf(actor)
  if (!waiting) return NOT_FOUND
  const { platform, workspace, remoteId: id, title } = waiting.chat
  const chat = { platform, workspace, id, title: title ?? undefined }
  return beginInChat(actor, { chat, isChatAdmin: true }, preset, defaultName)
}

export async function beginWithoutChat(actor: LearnerScope, name: string, preset: Preset): Promise<MyGroup | Refusal> {
  const group = await createGroup(actor, name, preset)
  return isRefusal(group) ? group : begin(actor, group)
}

async function begin(actor: LearnerScope, group: MyGroup, drill?: TypedSchedule): Promise<MyGroup> {
  const decks = await decksToOffer(actor)
  const justMade = decks.find(({ origin, createdAt }) => !origin && createdAt > later(actor.now, -JUST_MADE_MS))
  return store(actor, group, {
    deck: (drill?.deckName ? deckNamed(decks, drill.deckName) : justMade)?.id,
    schedule: drill && asDrill(drill),
    hasZone: actor.learner.timeZone !== null,
  })
}

export function asDrill({ weekdays, time, size = DRILL_LIMITS.usualCards }: TypedSchedule): PlannedSchedule {
  return { weekdays, time, cards: size }
}

/** The newest first. */
export async function decksToOffer(actor: LearnerScope): Promise<Deck[]> {
  return (await listDecks(actor)).filter((deck) => mayShare(actor, deck)).toReversed()
}

/** Stores choices. Once the set-up is finished, it changes nothing and returns the group as it is. */
export async function choose(
  actor: LearnerScope,
  id: GroupId,
  { timeZone, ...choices }: Partial<Setup> & { timeZone?: string } = {},
): Promise<MyGroup | Refusal> {
  const found = await lockGroupFor(actor, id, 'change-rules')
  if (isRefusal(found) || !found.setup) return found
  const problem = await checkChoices(actor, found, choices)
  if (problem) return problem
  const group = timeZone ? await changeRules(actor, id, { timeZone }) : found
  if (isRefusal(group)) return group
  const chosen = { ...found.setup, ...choices, ...(timeZone && { hasZone: true }) }
  const { data: setup } = setupSchema.safeParse(await withPresentDeck(actor, chosen))
  return setup ? store(actor, group, setup) : refuse('group-bad-rule')
}

async function checkChoices(
  actor: LearnerScope,
  { rules }: MyGroup,
  { deck, schedule }: Partial<Setup>,
): Promise<Refusal | undefined> {
  const shared = typeof deck === 'number' && (await loadDeckToShare(actor, deck))
  if (isRefusal(shared)) return shared
  if (!schedule) return undefined
  const { cards = DRILL_LIMITS.usualCards, time } = schedule
  if (cards < 1 || cards > DRILL_LIMITS.cards) return refuse('drill-size', { limit: DRILL_LIMITS.cards })
  return isQuietAt(rules, time) ? refuse('drill-quiet') : undefined
}

/** A draft that has been saved gives the deck, and a deck that has since been deleted is no longer chosen. */
async function withPresentDeck(actor: LearnerScope, setup: Setup): Promise<Setup> {
  const draft = setup.draftId && (await loadDraft(actor, setup.draftId))
  const saved = draft && !isRefusal(draft) && draft.state === 'saved' ? draft.deckId : null
  const deck = saved ?? setup.deck
  const isGone = typeof deck === 'number' && isRefusal(await loadDeckToShare(actor, deck))
  return { ...setup, deck: isGone ? undefined : deck, draftId: saved ? undefined : setup.draftId }
}

async function store(actor: LearnerScope, group: MyGroup, setup: Setup): Promise<MyGroup> {
  await updateGroup(actor, group.id, { setup: json(setup) })
  return { ...group, setup }
}

/** Puts the choices into effect, and gives the chats their card. With no deck yet, the set-up stays open for one. */
export async function finishSetup(actor: LearnerScope, id: GroupId): Promise<MyGroup | Refusal> {
  const group = await choose(actor, id)
  if (isRefusal(group) || !group.setup) return group
  const { deck, schedule } = group.setup
  const assigned = deck && (await assignDeck(actor, id, deck))
  if (isRefusal(assigned)) return assigned
  const deckId = deck ? await chosenDeckId(actor, deck) : (await offeredDecks(actor, id))[0]?.id
  const scheduled = schedule !== undefined && (await applySchedule(actor, group, schedule, deckId))
  if (isRefusal(scheduled)) return scheduled
  if (deckId) await updateGroup(actor, id, { setup: null })
  for (const chat of await chatsOf(actor, id)) await refreshGreeting(actor, chat.id)
  return presentGroup(actor, id)
}

/** A drill waits for a deck. The owner may have chosen again since a study time was applied, so that is replaced. */
async function applySchedule(
  actor: LearnerScope,
  { id, rules }: MyGroup,
  schedule: PlannedSchedule | null,
  deckId: DeckId | undefined,
): Promise<Refusal | undefined> {
  const when = schedule && { weekdays: schedule.weekdays, time: schedule.time }
  const size = schedule?.cards ?? (rules.preset === 'workplace' ? DRILL_LIMITS.usualCards : undefined)
  const drill = when && size && deckId && (await scheduleDrill(actor, id, { ...when, size, deckId }))
  if (isRefusal(drill)) return drill
  const changed = await changeRules(actor, id, { studyTime: size === undefined ? when : null })
  return isRefusal(changed) ? changed : undefined
}
