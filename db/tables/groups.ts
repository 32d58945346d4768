import type { Generated } from 'kysely'
import type { ChallengeId, ChatId, DeckId, DraftId, GroupId, LearnerId } from '../ids.ts'
import type { Reason } from './moderation.ts'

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
    /** The owner's choices so far, read through `groupOf`. Null once the set-up is finished. */
    setup: unknown
    description: Generated<string>
    listedAt: Date | null
    /** An operator has taken it out of the directory. */
    delistedAt: Date | null
    /** The workspace whose directory lists it, or `''` for the public one. */
    directory: string | null
    /** Its name and description, folded. */
    searchText: Generated<string>
  }
  groupMembers: {
    groupId: GroupId
    learnerId: LearnerId
    /** An applicant and a banned person are outsiders. */
    role: Role | 'applicant' | 'banned'
    acceptedTerms: number
    /** The rules that they accepted let the owner see their own results. */
    sharesResults: boolean
    /** They agreed under a release whose terms named drills and not the teacher's work. */
    sharesDrillsOnly: Generated<boolean>
    /** They agreed to hear from the group in private. */
    takesMessages: Generated<boolean>
    /** Weeks in a row below the minimum XP. */
    shortWeeks: Generated<number>
    /** When a warning about this run of short weeks first reached them. */
    warnedAt: Date | null
    /** When they joined, applied or were banned. */
    since: Date
  }
  groupChats: { chatId: ChatId; groupId: GroupId }
  /** The chats that the bot has greeted. `addedBy` is kept only in a workspace, where that person may set a group up. */
  chatGreetings: { chatId: ChatId; addedBy: LearnerId | null; locale: string | null }
  /** The chat in which an admin or leader last gave a file or typed a drill schedule that still waits for its group. */
  setupChats: { learnerId: LearnerId; chatId: ChatId; draftId: DraftId | null; drill: string | null; at: Date }
  /** What members have told their group's leaders about one another. */
  groupReports: {
    id: Generated<number>
    groupId: GroupId
    reporterId: LearnerId | null
    aboutId: LearnerId
    reason: Reason
    note: string
    createdAt: Date
    closedAt: Date | null
  }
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
