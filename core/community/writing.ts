import type { Selectable } from 'kysely'
import { z } from 'zod'
import { type GroupId, type NoteId, type PostId, postId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { CommunityTables } from '../../db/tables/community.ts'
import { DAY_MS, HOUR_MS, later } from '../../lib/clock.ts'
import { isPublicSharingOn } from '../catalog/operator-controls.ts'
import { hasTopic } from '../catalog/topics.ts'
import { storeMedia } from '../decks/media-store.ts'
import type { MediaFile } from '../decks/note-content.ts'
import { loadGroup } from '../groups/group.ts'
import type { AccountScope } from '../learners/begin-action.ts'
import { checkTerms } from '../learners/blocked-terms.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { nicknameOf } from '../learners/nickname.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { countWriting, noteTakingPart, writtenToday } from './participation.ts'
import { pairText, textsOf } from './post.ts'
import { workspaceOf } from './visibility.ts'
import { checkWords, postableNotes, readUnderPhoto } from './words.ts'

export const POSTING = { postsPerDay: 10, captionCharacters: 300, unsentDays: 7 }

/** A post that has no audience yet. A learner has one at most. */
export type Unsent = Selectable<CommunityTables['posts']>

export const takePhoto: TaskKind<{ handle: string; text: string }> = {
  name: 'take-post-photo',
  schema: z.object({ handle: z.string(), text: z.string() }),
  lane: 'files',
}

const problem = z.enum(['too-large', 'unavailable', 'no-photo'])
export type PhotoProblem = z.infer<typeof problem>

export const photoTaken: NoticeKind<{ postId: PostId } | { problem: PhotoProblem }> = {
  name: 'post-photo-taken',
  schema: z.union([z.object({ postId }), z.object({ problem })]),
  expiresAfterMs: HOUR_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export async function checkMayPost(actor: LearnerScope): Promise<Refusal | undefined> {
  return (await writtenToday(actor, 'posts')) >= POSTING.postsPerDay
    ? refuse('too-many-posts', { limit: POSTING.postsPerDay })
    : undefined
}

/** What came under the photo is kept whole, and is checked when it is sent. */
export async function beginPost(actor: LearnerScope, photo: MediaFile, text: string): Promise<PostId> {
  await storeMedia(actor, [photo])
  return insertUnsent(actor, photo.hash, readUnderPhoto(text, actor.installation.limits))
}

/** Replaces an unsent post. The photo is in the store already. */
export async function insertUnsent(
  { tx, now, learner }: LearnerScope,
  photoHash: string,
  { words, caption }: Pick<Unsent, 'words' | 'caption'>,
): Promise<PostId> {
  await tx.deleteFrom('posts').where('authorId', '=', learner.id).where('audience', 'is', null).execute()
  const { id } = await tx
    .insertInto('posts')
    .values({ authorId: learner.id, photoHash, caption, words: json(words), writtenAt: now })
    .returning('id')
    .executeTakeFirstOrThrow()
  return id
}

export function findUnsent({ tx, learner }: LearnerScope): Promise<Unsent | undefined> {
  const own = tx.selectFrom('posts').selectAll().where('authorId', '=', learner.id)
  return own.where('audience', 'is', null).executeTakeFirst()
}

export async function loadUnsent(actor: LearnerScope, id: PostId): Promise<Unsent | NotFound> {
  const post = await findUnsent(actor)
  return post?.id === id ? post : NOT_FOUND
}

/** A post cannot be changed once it is sent, so what was checked is what is seen. */
export async function editUnsent(
  actor: LearnerScope,
  id: PostId,
  changes: Partial<Pick<Unsent, 'caption' | 'words' | 'topic'>>,
): Promise<Unsent | Refusal> {
  const post = await loadUnsent(actor, id)
  if (isRefusal(post)) return post
  if (changes.topic && !(await hasTopic(actor, changes.topic))) return NOT_FOUND
  const edited = { ...post, ...changes }
  const faulty = changes.words && checkWords(changes.words)
  if (faulty) return faulty
  await actor.tx
    .updateTable('posts')
    .set({ ...changes, words: json(edited.words) })
    .where('id', '=', id)
    .execute()
  return edited
}

export async function addNoteToPost(actor: LearnerScope, id: PostId, noteId: NoteId): Promise<Unsent | Refusal> {
  const post = await loadUnsent(actor, id)
  const [note] = await postableNotes(actor, { id: noteId, limit: 1 })
  if (isRefusal(post) || !note) return NOT_FOUND
  const others = post.words.filter((word) => pairText(word) !== pairText(note))
  return editUnsent(actor, id, { words: [...others, { front: note.front, back: note.back }] })
}

export async function sendPost(
  actor: AccountScope,
  id: PostId,
  to: 'friends' | 'everyone' | GroupId,
): Promise<Refusal | undefined> {
  const post = await loadUnsent(actor, id)
  if (isRefusal(post)) return post
  const refusal = checkContent(post) ?? (await checkMayPost(actor)) ?? (await checkAudience(actor, post, to))
  if (refusal) return refusal
  const address = typeof to === 'number' ? ({ audience: 'group', groupId: to } as const) : { audience: to }
  await actor.tx
    .updateTable('posts')
    .set({ ...address, workspace: workspaceOf(actor), writtenAt: actor.now })
    .where('id', '=', id)
    .execute()
  await countWriting(actor, 'posts')
  await noteTakingPart(actor)
  return undefined
}

export async function dropStaleUnsent({ tx, now }: Scope): Promise<void> {
  const before = later(now, -POSTING.unsentDays * DAY_MS)
  await tx.deleteFrom('posts').where('audience', 'is', null).where('writtenAt', '<', before).execute()
}

function checkContent({ words, caption }: Unsent): Refusal | undefined {
  if (words.length === 0) return refuse('post-needs-words')
  const limit = POSTING.captionCharacters
  return caption.length > limit ? refuse('post-caption', { limit }) : checkWords(words)
}

async function checkAudience(
  actor: LearnerScope,
  post: Unsent,
  to: 'friends' | 'everyone' | GroupId,
): Promise<Refusal | undefined> {
  if (to === 'friends') return undefined
  if (to !== 'everyone') {
    const group = await loadGroup(actor, to, 'take-part')
    return isRefusal(group) ? group : undefined
  }
  if (!(await isPublicSharingOn(actor))) return refuse('public-posts-off')
  const nickname = nicknameOf(actor)
  return nickname === null ? refuse('post-needs-nickname') : checkTerms(actor, [nickname, ...textsOf(post)])
}
