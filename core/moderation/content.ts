import { commentId, deckId, groupId, type LearnerId, postId } from '../../db/ids.ts'
import { loadListing } from '../catalog/listing.ts'
import { setDeckHidden } from '../catalog/operator-controls.ts'
import { loadComment } from '../community/comments.ts'
import { listedTexts, loadListedGroup } from '../community/group-directory.ts'
import { loadPost, pairText, textsOf } from '../community/post.ts'
import { removeDeck } from '../decks/decks.ts'
import { refreshCards } from '../groups/cards.ts'
import { findGroup, loadGroup, updateGroup } from '../groups/group.ts'
import { peopleOf } from '../groups/members.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import type { ContentKind } from './acts.ts'

/** Something that can be reported, as an operator sees it. */
export interface Content {
  readonly authorId: LearnerId | null
  /** The first line names it. */
  readonly lines: string[]
  readonly photoHash?: string
  readonly isPublic: boolean
  readonly isHidden: boolean
  /** False for a ready deck, and for one that is only lent through a group: neither is shared by a listing. */
  readonly canHide: boolean
}

interface Handling {
  /** Returns a refusal unless the learner may see it. */
  load(actor: LearnerScope, id: number): Promise<unknown>
  find(scope: Scope, id: number): Promise<Content | undefined>
  setHidden(scope: Scope, id: number, isHidden: boolean): Promise<unknown>
  remove(author: LearnerScope, id: number): Promise<unknown>
}

const SAMPLE_NOTES = 10
const TITLE_CHARACTERS = 40

/** Enough for its author to know which is meant. */
export function titleOf([first = '']: readonly string[]): string {
  return [...first].slice(0, TITLE_CHARACTERS).join('')
}

const deck: Handling = {
  load: (actor, id) => loadListing(actor, deckId.parse(id)),
  async find({ tx }, id) {
    const row = await tx
      .selectFrom('decks')
      .leftJoin('listings', 'deckId', 'id')
      .select(['id', 'ownerId', 'name', 'description', 'visibility', 'hiddenAt'])
      .where('id', '=', deckId.parse(id))
      .where('deletedAt', 'is', null)
      .executeTakeFirst()
    if (!row) return undefined
    const notes = tx.selectFrom('notes').select(['front', 'back']).where('deckId', '=', row.id)
    const samples = await notes.where('deletedAt', 'is', null).orderBy('id').limit(SAMPLE_NOTES).execute()
    return {
      authorId: row.ownerId,
      lines: [row.name, row.description, ...samples.map(pairText)].filter(Boolean),
      isPublic: row.visibility === 'public',
      isHidden: row.hiddenAt !== null,
      canHide: row.visibility !== null,
    }
  },
  setHidden: (scope, id, isHidden) => setDeckHidden(scope, deckId.parse(id), isHidden),
  remove: (author, id) => removeDeck(author, deckId.parse(id)),
}

const post: Handling = {
  load: (actor, id) => loadPost(actor, postId.parse(id)),
  async find({ tx }, id) {
    const row = await tx.selectFrom('posts').selectAll().where('id', '=', postId.parse(id)).executeTakeFirst()
    if (!row) return undefined
    const { authorId, photoHash, audience, hiddenAt } = row
    const state = { isPublic: audience === 'everyone', isHidden: hiddenAt !== null, canHide: true }
    return { authorId, photoHash, lines: textsOf(row), ...state }
  },
  setHidden: ({ tx, now }, id, isHidden) =>
    tx
      .updateTable('posts')
      .set({ hiddenAt: isHidden ? now : null })
      .where('id', '=', postId.parse(id))
      .execute(),
  remove: ({ tx }, id) => tx.deleteFrom('posts').where('id', '=', postId.parse(id)).execute(),
}

const comment: Handling = {
  load: (actor, id) => loadComment(actor, commentId.parse(id)),
  async find({ tx }, id) {
    const row = await tx
      .selectFrom('comments')
      .innerJoin('posts', 'posts.id', 'postId')
      .select(['comments.authorId', 'body', 'comments.hiddenAt', 'audience'])
      .where('comments.id', '=', commentId.parse(id))
      .executeTakeFirst()
    if (!row) return undefined
    const { authorId, body, audience, hiddenAt } = row
    const state = { isPublic: audience === 'everyone', isHidden: hiddenAt !== null, canHide: true }
    return { authorId, lines: ['text' in body ? body.text : (body.badge.title ?? body.badge.name)], ...state }
  },
  setHidden: ({ tx, now }, id, isHidden) =>
    tx
      .updateTable('comments')
      .set({ hiddenAt: isHidden ? now : null })
      .where('id', '=', commentId.parse(id))
      .execute(),
  remove: ({ tx }, id) => tx.deleteFrom('comments').where('id', '=', commentId.parse(id)).execute(),
}

/** What is moderated is its listing. The group goes on for its members. */
const group: Handling = {
  async load(actor, id) {
    const own = await loadGroup(actor, groupId.parse(id))
    return isRefusal(own) ? loadListedGroup(actor, groupId.parse(id)) : own
  },
  async find(scope, id) {
    const found = await findGroup(scope, groupId.parse(id))
    if (!found) return undefined
    const [owner] = await peopleOf(scope, found.id, ['owner'])
    const state = { isPublic: found.listedAt !== null, isHidden: found.delistedAt !== null, canHide: true }
    return { authorId: owner?.learnerId ?? null, lines: await listedTexts(scope, found), ...state }
  },
  setHidden: (scope, id, isHidden) =>
    updateGroup(scope, groupId.parse(id), { delistedAt: isHidden ? scope.now : null }),
  async remove(owner, id) {
    await updateGroup(owner, groupId.parse(id), { listedAt: null, description: '', searchText: '' })
    await refreshCards(owner, groupId.parse(id))
  },
}

export const CONTENT: Record<ContentKind, Handling> = { deck, post, comment, group }
