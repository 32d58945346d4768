import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { LearnerData } from '../learners/learner-data.ts'
import { callOff, playersOf, runningChallenges } from './challenges/challenge.ts'
import { listGroups, lockGroup } from './group.ts'
import { expel, leaveGroup } from './leaving.ts'
import { endLoans } from './loans.ts'
import { countPeople, deletePerson, findPerson, type Person, updatePerson } from './members.ts'
import { offerGroupQuest } from './quest.ts'
import { forgetSetupChat, setupChatOf } from './setup-chats.ts'

/** Of two accounts' roles the earlier here is kept: a ban cannot be shed by linking, but it never orphans a group. */
const PRECEDENCE: readonly Person['role'][] = ['owner', 'banned', 'moderator', 'member', 'applicant']

export const groupsData: LearnerData = {
  tables: [
    'groups',
    'groupMembers',
    'groupLoans',
    'groupInvites',
    'groupLog',
    'challenges',
    'challengeFriends',
    'chatGreetings',
    'setupChats',
    'groupReports',
  ],

  async merge(into, from) {
    const { tx, learner } = into
    const theirs = await tx
      .selectFrom('groupMembers')
      .select('groupId')
      .where('learnerId', '=', from)
      .orderBy('groupId')
      .execute()
    for (const { groupId } of theirs) {
      await lockGroup(into, groupId)
      const other = await findPerson(into, groupId, from)
      if (other) await mergeMembership(into, other)
    }
    await mergeChallenges(into, from)
    await sql`
      insert into group_loans (group_id, learner_id, deck_id)
      select group_id, ${learner.id}, deck_id from group_loans where learner_id = ${from}
      on conflict do nothing`.execute(tx)
    for (const table of ['groups', 'groupInvites', 'challenges'] as const)
      await tx.updateTable(table).set({ createdBy: learner.id }).where('createdBy', '=', from).execute()
    for (const column of ['byId', 'aboutId'] as const)
      await tx.updateTable('groupLog').set(column, learner.id).where(column, '=', from).execute()
    await tx.updateTable('chatGreetings').set({ addedBy: learner.id }).where('addedBy', '=', from).execute()
    if (!(await setupChatOf(into))) {
      await forgetSetupChat(into)
      await tx.updateTable('setupChats').set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
    }
    for (const column of ['reporterId', 'aboutId'] as const)
      await tx.updateTable('groupReports').set(column, learner.id).where(column, '=', from).execute()
    if (theirs.length > 0) await offerGroupQuest(into)
  },

  async export({ tx, learner }) {
    const reports = tx
      .selectFrom('groupReports')
      .innerJoin('groups', 'groups.id', 'groupId')
      .select(['name as group', 'reason', 'groupReports.createdAt', 'closedAt'])
    return {
      groups: await tx
        .selectFrom('groupMembers')
        .innerJoin('groups', 'groups.id', 'groupMembers.groupId')
        .select(['name', 'role', 'since', 'sharesResults', 'takesMessages', 'shortWeeks', 'warnedAt'])
        .where('learnerId', '=', learner.id)
        .execute(),
      groupInvites: await tx
        .selectFrom('groupInvites')
        .select(['code', 'createdAt', 'expiresAt'])
        .where('createdBy', '=', learner.id)
        .execute(),
      groupLog: await tx
        .selectFrom('groupLog')
        .innerJoin('groups', 'groups.id', 'groupLog.groupId')
        .select(['name as group', 'event', 'at', sql<boolean>`by_id is not distinct from ${learner.id}`.as('byMe')])
        .where((entry) => entry.or({ byId: learner.id, aboutId: learner.id }))
        .execute(),
      groupReportsMade: await reports.select('note').where('reporterId', '=', learner.id).execute(),
      // A report's own words could give its author away.
      groupReportsAboutYou: await reports.where('aboutId', '=', learner.id).execute(),
      chatsYouAddedTheBotTo: await tx
        .selectFrom('chatGreetings')
        .innerJoin('chats', 'chats.id', 'chatId')
        .select(['platform', 'title'])
        .where('addedBy', '=', learner.id)
        .execute(),
      chatBeingSetUp: await tx
        .selectFrom('setupChats')
        .innerJoin('chats', 'chats.id', 'chatId')
        .select(['platform', 'title', 'drill', 'at'])
        .where('learnerId', '=', learner.id)
        .execute(),
      challenges: await tx
        .selectFrom('challengeFriends')
        .innerJoin('challenges', 'challenges.id', 'challengeFriends.challengeId')
        .innerJoin('decks', 'decks.id', 'challenges.deckId')
        .select(['name as deck', 'startsAt', 'endsAt', 'outcome'])
        .where('learnerId', '=', learner.id)
        .execute(),
    }
  },

  async erase(actor) {
    for (const { id } of (await listGroups(actor)).toSorted((a, b) => a.id - b.id)) {
      await leaveGroup(actor, id)
      if ((await countPeople(actor, id)) === 0) await actor.tx.deleteFrom('groups').where('id', '=', id).execute()
    }
    for (const { id } of await runningChallenges(actor)) await callOff(actor, { id })
  },
}

async function mergeMembership(into: LearnerScope, other: Person): Promise<void> {
  const { groupId } = other
  const own = await findPerson(into, groupId, into.learner.id)
  if (!own) return updatePerson(into, other, { learnerId: into.learner.id })
  const kept = PRECEDENCE.indexOf(other.role) < PRECEDENCE.indexOf(own.role) ? other : own
  await deletePerson(into, other)
  if (kept.role === 'banned') {
    await endLoans(into, groupId, other.learnerId)
    return expel(into, groupId, 'banned')
  }
  await updatePerson(into, own, {
    role: kept.role,
    since: kept.since,
    acceptedTerms: Math.max(own.acceptedTerms, other.acceptedTerms),
    sharesResults: own.sharesResults || other.sharesResults,
    sharesDrillsOnly:
      ![own, other].some((each) => each.sharesResults && !each.sharesDrillsOnly) &&
      (own.sharesDrillsOnly || other.sharesDrillsOnly),
    takesMessages: own.takesMessages || other.takesMessages,
    shortWeeks: Math.min(own.shortWeeks, other.shortWeeks),
  })
}

/** A challenge between the two accounts has lost its second player. */
async function mergeChallenges(into: LearnerScope, from: LearnerId): Promise<void> {
  for (const challenge of await runningChallenges(into)) {
    const isBetweenThem =
      !challenge.groupId && (await playersOf(into, challenge)).some(({ learnerId }) => learnerId === from)
    if (isBetweenThem) await callOff(into, { id: challenge.id })
  }
  await sql`
    insert into challenge_friends (challenge_id, learner_id)
    select challenge_id, ${into.learner.id} from challenge_friends where learner_id = ${from}
    on conflict do nothing`.execute(into.tx)
}
