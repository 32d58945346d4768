import type { Generated } from 'kysely'
import type { ChallengeId, ChatId, DeckId, GroupId, LearnerId } from '../ids.ts'

export type Role = 'owner' | 'moderator' | 'member'

export interface GroupTables {
  groups: {
    id: Generated<GroupId>
    name: string
    /** Read through `groupOf`, which gives a rule that is absent its default. */
    rules: unknown
    /** The version of the terms, which rises whenever members have something new to accept. */
    terms: Generated<number>
    nextStudyAt: Date | null
    createdBy: LearnerId | null
    createdAt: Date
    archivedAt: Date | null
  }
  groupMembers: {
    groupId: GroupId
    learnerId: LearnerId
    /** An applicant and a banned person are outsiders. */
    role: Role | 'applicant' | 'banned'
    acceptedTerms: number
    /** The rules that they accepted let the owner see their own results. */
    sharesResults: boolean
    /** They agreed to hear from the group in private. */
    takesMessages: Generated<boolean>
    /** Weeks in a row below the minimum XP. */
    shortWeeks: Generated<number>
    /** When they joined, applied or were banned. */
    since: Date
  }
  groupChats: { chatId: ChatId; groupId: GroupId }
  groupDecks: { groupId: GroupId; deckId: DeckId; assignedAt: Date }
  /** An enrolment in a private deck that rests on membership of a group, and ends with it. */
  groupLoans: { groupId: GroupId; learnerId: LearnerId; deckId: DeckId }
  groupInvites: { code: string; groupId: GroupId; createdBy: LearnerId | null; createdAt: Date; expiresAt: Date }
  groupLog: {
    id: Generated<number>
    groupId: GroupId
    /** None for what the rules or an operator did, and for someone since erased. */
    byId: LearnerId | null
    aboutId: LearnerId | null
    event: unknown
    at: Date
  }
  groupWeeks: {
    groupId: GroupId
    /** Names the week. */
    monday: string
    opensAt: Date
    closesAt: Date
    /** The week's highest member count, which scales its milestones. 0 if no sweep ran during it. */
    headcount: Generated<number>
    /** How many have been rewarded. */
    milestones: Generated<number>
    goalMet: Generated<boolean>
    /** When the sweep next checks it; null once it is closed. */
    nextAt: Date | null
  }
  challenges: {
    id: Generated<ChallengeId>
    /** None for two friends. */
    groupId: GroupId | null
    /** The invitation code for the second friend, cleared when they accept. */
    code: string | null
    deckId: DeckId
    createdBy: LearnerId | null
    createdAt: Date
    days: number
    /** The target is this much for everyone who takes part. */
    xpEach: number
    startsAt: Date
    endsAt: Date
    outcome: 'won' | 'missed' | 'cancelled' | null
    /** Where the bar stood at the end. */
    result: { done: number; target: number } | null
    nextAt: Date | null
  }
  challengeFriends: { challengeId: ChallengeId; learnerId: LearnerId }
}
