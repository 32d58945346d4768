import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { unlistGroup } from '../../core/community/group-directory.ts'
import { createDeck } from '../../core/decks/decks.ts'
import { choose } from '../../core/flows/set-up-group.ts'
import { announce } from '../../core/groups/announce.ts'
import { assignDeck, takeUpDecks, unassignDeck } from '../../core/groups/assign.ts'
import { bindChat, createGroupInChat, freeChat, presentGroup, unbindChat } from '../../core/groups/binding.ts'
import { loadChallenge } from '../../core/groups/challenges/challenge.ts'
import { cancelChallenge, challengeGroup } from '../../core/groups/challenges/start.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { chatsOf } from '../../core/groups/chats.ts'
import { checkMayStartQuiz, loadGroup, lockGroup } from '../../core/groups/group.ts'
import { inviteTo, revokeInvites } from '../../core/groups/invites.ts'
import { acceptTerms, answerApplicant, joinGroup, setTakesMessages } from '../../core/groups/joining.ts'
import { ban, leaveGroup, removeMember, unban } from '../../core/groups/leaving.ts'
import { archiveGroup, createGroup, describeGroup, renameGroup, restoreGroup } from '../../core/groups/lifecycle.ts'
import { loadShownPerson } from '../../core/groups/member-list.ts'
import { appoint, handOver } from '../../core/groups/roles.ts'
import type { Rules } from '../../core/groups/rules.ts'
import { type LearnerScope, lockLearner } from '../../core/learners/learner.ts'
import { reportMember } from '../../core/moderation/group-reports.ts'
import { isRefusal } from '../../core/refusal.ts'
import { startWorld } from '../world.ts'
import { foundGroup, granted } from './scene.ts'

const ROLES = ['owner', 'moderator', 'member', 'applicant', 'banned', 'outsider', 'rival'] as const

/** The rival owns another group. `·` is `not-found`, which is all that an outsider may learn. */
const TABLE = `
                             owner     moderator member    applicant banned    outsider  rival     archived
  view                       yes       yes       yes       ·         ·         ·         ·         yes
  leave                      yes       yes       yes       ·         ·         ·         ·         yes
  turn-messages-on           yes       yes       yes       ·         ·         ·         ·         yes
  accept-terms               yes       yes       yes       ·         ·         ·         ·         archived
  take-up-decks              yes       yes       yes       ·         ·         ·         ·         archived
  join-from-its-chat         yes       yes       yes       yes       banned    yes       yes       archived
  invite                     yes       yes       yes       ·         ·         ·         ·         archived
  invite-when-invite-only    yes       yes       role      ·         ·         ·         ·         archived
  revoke-invites             yes       yes       role      ·         ·         ·         ·         archived
  see-applicants-and-bans    yes       yes       role      ·         ·         ·         ·         yes
  approve                    yes       yes       role      ·         ·         ·         ·         archived
  decline                    yes       yes       role      ·         ·         ·         ·         archived
  remove-a-member            yes       yes       role      ·         ·         ·         ·         archived
  remove-a-moderator         yes       outranked role      ·         ·         ·         ·         archived
  remove-the-owner           outranked outranked role      ·         ·         ·         ·         archived
  ban-a-member               yes       yes       role      ·         ·         ·         ·         archived
  ban-a-moderator            yes       outranked role      ·         ·         ·         ·         archived
  ban-the-owner              outranked outranked role      ·         ·         ·         ·         archived
  ban-a-stranger             ·         ·         role      ·         ·         ·         ·         archived
  unban                      yes       yes       role      ·         ·         ·         ·         archived
  promote                    yes       role      role      ·         ·         ·         ·         archived
  promote-an-applicant       ·         role      role      ·         ·         ·         ·         archived
  demote                     yes       role      role      ·         ·         ·         ·         archived
  demote-the-owner           outranked role      role      ·         ·         ·         ·         archived
  hand-over                  yes       role      role      ·         ·         ·         ·         archived
  hand-over-to-a-stranger    ·         role      role      ·         ·         ·         ·         archived
  assign-own-deck            yes       yes       role      ·         ·         ·         ·         archived
  assign-the-owners-deck     yes       unshared  role      ·         ·         ·         ·         archived
  assign-a-strangers-deck    ·         ·         role      ·         ·         ·         ·         archived
  unassign                   yes       yes       role      ·         ·         ·         ·         archived
  bind-as-chat-admin         yes       yes       role      ·         ·         ·         ·         archived
  bind-as-no-admin           admin     admin     role      ·         ·         ·         ·         archived
  unbind                     yes       yes       role      ·         ·         ·         ·         archived
  free-chat-as-its-admin     yes       yes       yes       yes       yes       yes       yes       yes
  free-chat-as-no-admin      admin     admin     admin     admin     admin     admin     admin     admin
  free-it-from-another-chat  ·         ·         ·         ·         ·         ·         ·         ·
  take-its-chat-as-admin     taken     taken     taken     taken     taken     taken     taken     yes
  post-its-card              yes       yes       role      ·         ·         ·         ·         archived
  change-rules               yes       role      role      ·         ·         ·         ·         archived
  rename                     yes       role      role      ·         ·         ·         ·         archived
  describe                   yes       role      role      ·         ·         ·         ·         archived
  unlist                     yes       role      role      ·         ·         ·         ·         archived
  choose-in-the-set-up       yes       role      role      ·         ·         ·         ·         archived
  see-a-member               yes       yes       yes       ·         ·         ·         ·         yes
  see-an-applicant           yes       yes       ·         ·         ·         ·         ·         yes
  report-a-member            yes       yes       yes       ·         ·         ·         ·         archived
  announce                   yes       role      role      ·         ·         ·         ·         archived
  archive                    yes       role      role      ·         ·         ·         ·         yes
  restore                    yes       role      role      ·         ·         ·         ·         yes
  start-challenge            yes       yes       role      ·         ·         ·         ·         archived
  see-challenge              yes       yes       yes       ·         ·         ·         ·         yes
  cancel-challenge           yes       yes       role      ·         ·         ·         ·         archived
  manage-drills              yes       yes       role      ·         ·         ·         ·         archived
  see-results                yes       role      role      ·         ·         ·         ·         yes
  quiz-for-anyone            yes       yes       yes       yes       banned    yes       yes       archived
  quiz-for-members           yes       yes       yes       role      banned    role      role      archived
  quiz-for-moderators        yes       yes       role      role      banned    role      role      archived`

const SHORT: Record<string, string> = {
  'not-found': '·',
  'deck-not-shareable': 'unshared',
  'group-chat-admin': 'admin',
  'group-chat-taken': 'taken',
}

test('every action, as every role, as outsiders, and as the owner once the group is archived', async () => {
  const world = await startWorld()
  const cast = [...ROLES, 'otherMember', 'otherModerator', 'stranger'] as const
  const people = Object.fromEntries(cast.map((name) => [name, world.person(name)])) as Record<
    (typeof cast)[number],
    ReturnType<typeof world.person>
  >
  const { owner, moderator, member, otherMember, otherModerator, applicant, banned, rival, stranger } = people
  const members = [moderator, member, otherMember, otherModerator, banned]
  const { group, room, deckId } = await foundGroup(world, owner, { members, rules: { joining: 'approval' } })
  const { id } = group
  const ids = { owner: await owner.id(), member: await otherMember.id(), moderator: await otherModerator.id() }
  const [applicantId, bannedId, strangerId, moderatorId] = [
    await applicant.id(),
    await banned.id(),
    await stranger.id(),
    await moderator.id(),
  ]
  const chat = { platform: 'telegram', workspace: '', id: room.id } as const
  const elsewhere = { ...chat, id: '-5' }
  const strangersDeck = await stranger.hasDeck(['geheim - secret'])
  await granted(applicant.acts((actor) => joinGroup(actor, { chat })))
  await granted(rival.acts((actor) => createGroup(actor, 'Rivals')))
  const { challenge, chatId } = await owner.acts(async (actor) => {
    for (const each of [moderatorId, ids.moderator]) await granted(appoint(actor, id, each, 'moderator'))
    await granted(ban(actor, id, bannedId))
    return { challenge: await granted(challengeGroup(actor, id, deckId, 7)), chatId: (await chatsOf(actor, id))[0]?.id }
  })
  if (!chatId) throw new Error('No chat was bound')

  async function asOwner(actor: LearnerScope, act: (owner: LearnerScope) => Promise<unknown>) {
    const locked = await lockLearner(actor, ids.owner)
    if (locked) await act(locked)
  }
  const under =
    (rules: Partial<Rules>, act: (actor: LearnerScope) => Promise<unknown>) => async (actor: LearnerScope) => {
      await asOwner(actor, (boss) => changeRules(boss, id, rules))
      return act(actor)
    }
  const quiz = async (actor: LearnerScope) => checkMayStartQuiz(actor, (await lockGroup(actor, id)) ?? group)

  const ACTIONS: Record<string, (actor: LearnerScope) => Promise<unknown>> = {
    view: (actor) => loadGroup(actor, id),
    leave: (actor) => leaveGroup(actor, id),
    'turn-messages-on': (actor) => setTakesMessages(actor, id, true),
    'accept-terms': (actor) => acceptTerms(actor, id, group.terms),
    'take-up-decks': (actor) => takeUpDecks(actor, id),
    'join-from-its-chat': (actor) => joinGroup(actor, { chat }),
    invite: (actor) => inviteTo(actor, id),
    'invite-when-invite-only': under({ joining: 'invite' }, (actor) => inviteTo(actor, id)),
    'revoke-invites': (actor) => revokeInvites(actor, id),
    'see-applicants-and-bans': (actor) => loadGroup(actor, id, 'see-people'),
    approve: (actor) => answerApplicant(actor, id, applicantId, 'approved'),
    decline: (actor) => answerApplicant(actor, id, applicantId, 'declined'),
    'remove-a-member': (actor) => removeMember(actor, id, ids.member),
    'remove-a-moderator': (actor) => removeMember(actor, id, ids.moderator),
    'remove-the-owner': (actor) => removeMember(actor, id, ids.owner),
    'ban-a-member': (actor) => ban(actor, id, ids.member),
    'ban-a-moderator': (actor) => ban(actor, id, ids.moderator),
    'ban-the-owner': (actor) => ban(actor, id, ids.owner),
    'ban-a-stranger': (actor) => ban(actor, id, strangerId),
    unban: (actor) => unban(actor, id, bannedId),
    promote: (actor) => appoint(actor, id, ids.member, 'moderator'),
    'promote-an-applicant': (actor) => appoint(actor, id, applicantId, 'moderator'),
    demote: (actor) => appoint(actor, id, ids.moderator, 'member'),
    'demote-the-owner': (actor) => appoint(actor, id, ids.owner, 'member'),
    'hand-over': (actor) => handOver(actor, id, ids.member),
    'hand-over-to-a-stranger': (actor) => handOver(actor, id, strangerId),
    'assign-own-deck': async (actor) => assignDeck(actor, id, (await createDeck(actor, { name: 'Mine' })).id),
    'assign-the-owners-deck': (actor) => assignDeck(actor, id, deckId),
    'assign-a-strangers-deck': (actor) => assignDeck(actor, id, strangersDeck.id),
    unassign: (actor) => unassignDeck(actor, id, deckId),
    'bind-as-chat-admin': (actor) => bindChat(actor, id, { chat: elsewhere, isChatAdmin: true }),
    'bind-as-no-admin': (actor) => bindChat(actor, id, { chat: elsewhere, isChatAdmin: false }),
    unbind: (actor) => unbindChat(actor, id, chatId),
    'free-chat-as-its-admin': (actor) => freeChat(actor, id, { chat, isChatAdmin: true }),
    'free-chat-as-no-admin': (actor) => freeChat(actor, id, { chat, isChatAdmin: false }),
    'free-it-from-another-chat': (actor) => freeChat(actor, id, { chat: elsewhere, isChatAdmin: true }),
    'take-its-chat-as-admin': (actor) => createGroupInChat(actor, { chat, isChatAdmin: true }, 'Mine now'),
    'post-its-card': (actor) => presentGroup(actor, id),
    'change-rules': (actor) => changeRules(actor, id, { memberCap: 50 }),
    rename: (actor) => renameGroup(actor, id, 'Renamed'),
    describe: (actor) => describeGroup(actor, id, 'German'),
    unlist: (actor) => unlistGroup(actor, id),
    'choose-in-the-set-up': (actor) => choose(actor, id, { schedule: null }),
    'see-a-member': (actor) => loadShownPerson(actor, id, ids.member),
    'see-an-applicant': (actor) => loadShownPerson(actor, id, applicantId),
    'report-a-member': (actor) => reportMember(actor, id, { aboutId: ids.member, reason: 'spam', note: '' }),
    announce: (actor) => announce(actor, id, 'Hello'),
    archive: (actor) => archiveGroup(actor, id),
    restore: (actor) => restoreGroup(actor, id),
    async 'start-challenge'(actor) {
      await asOwner(actor, (boss) => cancelChallenge(boss, challenge.id))
      return challengeGroup(actor, id, deckId, 3)
    },
    'see-challenge': (actor) => loadChallenge(actor, challenge.id),
    'cancel-challenge': (actor) => cancelChallenge(actor, challenge.id),
    'manage-drills': (actor) => loadGroup(actor, id, 'manage-drills'),
    'see-results': (actor) => loadGroup(actor, id, 'see-results'),
    'quiz-for-anyone': quiz,
    'quiz-for-members': under({ quizStarters: 'members' }, quiz),
    'quiz-for-moderators': under({ quizStarters: 'moderators' }, quiz),
  }

  /** Each action is taken back, so that all of them meet the same group. */
  async function tryAll(actor: LearnerScope) {
    const outcomes: string[] = []
    await sql`savepoint scene`.execute(actor.tx)
    for (const act of Object.values(ACTIONS)) {
      const result = await act(actor)
      outcomes.push(isRefusal(result) ? (SHORT[result.refused] ?? result.refused.replace('group-', '')) : 'yes')
      await sql`rollback to scene`.execute(actor.tx)
    }
    return outcomes
  }

  const columns: string[][] = []
  for (const role of ROLES) columns.push(await people[role].acts(tryAll))
  await granted(owner.acts((actor) => archiveGroup(actor, id)))
  columns.push(await owner.acts(tryAll))

  const found = Object.keys(ACTIONS).map((name, at) => [name, ...columns.map((column) => column[at])].join(' '))
  const [, ...expected] = TABLE.trim().split('\n')
  expect(found).toEqual(expected.map((line) => line.trim().replace(/ +/g, ' ')))
})
