import { type RawBuilder, sql } from 'kysely'
import { z } from 'zod'
import type { LearnerId } from '../../db/ids.ts'
import { isPublicSharingOn } from '../catalog/operator-controls.ts'
import { ROLES } from '../groups/group.ts'
import type { AccountScope } from '../learners/begin-action.ts'
import { isBlocked } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { nicknameIn } from '../learners/nickname.ts'
import type { Preference } from '../learners/preferences.ts'

/** Whether strangers outside the learner's Slack workspace see what they write there. */
export const SEEN_OUTSIDE: Preference<boolean> = { name: 'seenOutsideWorkspace', schema: z.boolean(), initial: false }

export function workspaceOf({ account }: AccountScope): string | null {
  return account.workspace || null
}

export function isFriend({ learner }: LearnerScope, other: RawBuilder<unknown> | LearnerId): RawBuilder<boolean> {
  return sql`${other} in (select friend_id from friends where learner_id = ${learner.id})`
}

export function groupsOf(member: RawBuilder<unknown> | LearnerId): RawBuilder<unknown> {
  return sql`(select group_id from group_members where learner_id = ${member} and role = any(${ROLES}))`
}

/** A condition on `posts` and its `authors`: the one rule for who may see a post, its photo and its words. */
export async function maySeePost(actor: LearnerScope): Promise<RawBuilder<boolean>> {
  const { id } = actor.learner
  return sql`posts.audience is not null and (posts.author_id = ${id} or (
    ${isOnShow(actor, 'posts', 'authors')} and case posts.audience
      when 'friends' then ${isFriend(actor, sql`posts.author_id`)}
      when 'group' then posts.group_id in ${groupsOf(id)} and posts.group_id in ${groupsOf(sql`posts.author_id`)}
      when 'everyone' then ${await isPublicSharingOn(actor)} and ${isVisibleAcrossWorkspaces(actor, 'posts', 'authors')}
    end))`
}

/** A condition on `comments` and its `commenters`, for someone who may see the `posts` row above it. */
export function maySeeComment(actor: LearnerScope): RawBuilder<boolean> {
  return sql`(comments.author_id = ${actor.learner.id} or (
    ${isOnShow(actor, 'comments', 'commenters')}
    and (posts.audience = 'group' or ${isVisibleAcrossWorkspaces(actor, 'comments', 'commenters')})))`
}

/** Friends and a group know each other's names. Anyone else sees the nickname, if there is one. */
export function shownName(actor: LearnerScope, writers: 'authors' | 'commenters'): RawBuilder<string | null> {
  const id = sql.ref(`${writers}.id`)
  return sql`case when posts.audience = 'group' or ${id} = ${actor.learner.id} or ${isFriend(actor, id)}
    then ${sql.ref(`${writers}.name`)} else ${nicknameIn(writers)} end`
}

function isOnShow(actor: LearnerScope, writings: string, writers: string): RawBuilder<boolean> {
  return sql`${sql.table(writings)}.hidden_at is null
    and coalesce(${sql.table(writers)}.suspended_until <= ${actor.now}, true)
    and not ${isBlocked(actor, sql.ref(`${writers}.id`))}`
}

function isVisibleAcrossWorkspaces(actor: LearnerScope, writings: string, writers: string): RawBuilder<boolean> {
  const workspace = sql.ref(`${writings}.workspace`)
  return sql`(${workspace} is null
    or ${workspace} in (select workspace from accounts where learner_id = ${actor.learner.id})
    or ${sql.table(writers)}.preferences -> ${sql.lit(SEEN_OUTSIDE.name)} = 'true'
    or ${isFriend(actor, sql.ref(`${writers}.id`))})`
}
