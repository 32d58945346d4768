import { randomUUID } from 'node:crypto'
import type { NoteContent } from '../../core/decks/note-content.ts'
import { assignDeck } from '../../core/groups/assign.ts'
import { bindChat } from '../../core/groups/binding.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { findGroup, type Group } from '../../core/groups/group.ts'
import { inviteTo } from '../../core/groups/invites.ts'
import { answerApplicant, joinGroup } from '../../core/groups/joining.ts'
import { createGroup } from '../../core/groups/lifecycle.ts'
import type { Rules } from '../../core/groups/rules.ts'
import { awardXp } from '../../core/habits/xp.ts'
import type { Platform } from '../../core/learners/identity.ts'
import { isRefusal, type Refusal } from '../../core/refusal.ts'
import type { DeckId } from '../../db/ids.ts'
import { ANIMALS } from '../words.ts'
import type { Learner, World } from '../world.ts'

export interface SceneGroup extends Group {
  readonly owner: Learner
}

export async function granted<Result>(pending: Promise<Result>) {
  const result = await pending
  if (isRefusal(result)) throw new Error(`Refused: ${result.refused}`)
  return result as Exclude<Result, Refusal>
}

interface Scene {
  name?: string
  members?: Learner[]
  rules?: Partial<Rules>
  notes?: (string | NoteContent)[]
}

/** A group with a deck and no chat, made through core. */
export async function privateGroup(
  owner: Learner,
  { name = 'Study club', members = [], rules = {}, notes = ANIMALS }: Scene = {},
) {
  const deck = await owner.hasDeck(notes)
  const made = await owner.acts(async (actor) => {
    const { id } = await granted(createGroup(actor, name))
    await granted(assignDeck(actor, id, deck.id))
    return granted(changeRules(actor, id, rules))
  })
  const group: SceneGroup = { ...made, owner }
  for (const member of members) await joins(group, member)
  return { group, deck, deckId: deck.id }
}

/** The same, bound to a room on the owner's platform. */
export async function foundGroup(world: World, owner: Learner, scene: Scene = {}) {
  const made = await privateGroup(owner, scene)
  return { ...made, room: await bindRoom(world, made.group, owner) }
}

/** Makes a room and binds it. Its admin is `by`, or a stranger if the room is on another platform than theirs. */
export async function bindRoom(
  world: World,
  group: Group,
  by: Learner,
  { on = by.user.account.platform, title = group.name }: { on?: Platform; title?: string } = {},
) {
  const rig = world.rig(on)
  const admin = on === by.user.account.platform ? by.user : rig.user('Admin')
  const room = rig.group(title, [admin])
  const chat = { platform: on, workspace: admin.account.workspace, id: room.id, title }
  await granted(by.acts((actor) => bindChat(actor, group.id, { chat, isChatAdmin: true })))
  return room
}

/** By the owner's invite, accepting the rules as they stand, and approved if need be. */
export async function joins({ id, owner }: SceneGroup, learner: Learner) {
  const { invite } = await granted(owner.acts((actor) => inviteTo(actor, id)))
  const { outcome } = await granted(learner.acts(async (actor) => joinGroup(actor, invite, await findGroup(actor, id))))
  const learnerId = await learner.id()
  if (outcome === 'applied') await granted(owner.acts((actor) => answerApplicant(actor, id, learnerId, 'approved')))
}

/** Exactly this much, now, with no cap or multiplier. */
export function earns(learner: Learner, amount: number, deckId?: DeckId) {
  return learner.acts((actor) => awardXp(actor, { cause: randomUUID(), source: 'prize', amount, deckId }))
}
