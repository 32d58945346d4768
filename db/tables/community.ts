import type { Generated } from 'kysely'
import type { CommentId, GroupId, LearnerId, PostId } from '../ids.ts'
import type { Badge } from './habits.ts'

export type Audience = 'friends' | 'group' | 'everyone'

export interface Word {
  front: string
  back: string
}

export type CommentBody = { text: string } | { badge: Omit<Badge, 'day'> }

interface Writing {
  authorId: LearnerId
  /** The Slack workspace that it was written in. */
  workspace: string | null
  writtenAt: Date
  /** Set by an operator. The author cannot clear it. */
  hiddenAt: Date | null
}

export interface CommunityTables {
  friendWishes: { learnerId: LearnerId; friendId: LearnerId; createdAt: Date }
  /** A view of the friend requests (`friendWishes`) that are mutual. */
  friends: { learnerId: LearnerId; friendId: LearnerId }
  friendCodes: { learnerId: LearnerId; code: string }
  /** `shownAs` is the name that the learner knew them by, so that blocking a nickname does not unmask it. */
  blocks: { learnerId: LearnerId; blockedId: LearnerId; shownAs: string | null }
  topicFollows: { learnerId: LearnerId; topic: string }
  posts: Writing & {
    id: Generated<PostId>
    photoHash: string
    caption: string
    words: Word[]
    topic: string | null
    /** None while it is being written. */
    audience: Audience | null
    groupId: GroupId | null
  }
  /** A row for each post that a learner has seen. `likes` is null until they first like it. */
  postReadings: { learnerId: LearnerId; postId: PostId; likes: boolean | null; tookWords: Generated<boolean> }
  comments: Writing & { id: Generated<CommentId>; postId: PostId; body: CommentBody }
  blockedTerms: { key: string; term: string }
}
