import { z } from 'zod'
import { BLOCK_BY } from '../../../../core/community/blocking.ts'
import { CONTENT_KINDS, REASONS } from '../../../../core/moderation/acts.ts'
import { commentId, type DeckId, groupId, learnerId, noteId, postId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const anyId = z.int().positive()
const yesOrNo = z.enum(['yes', 'no'])
const code = z.string().regex(/^[A-Z0-9]{1,20}$/)

/** How the reader reached a post, which decides where "Next" leads. */
const trail = z.enum(['feed', 'all', 'own'])
export type Trail = z.infer<typeof trail>

export const showMenu = action('feed.menu')
export const next = action('feed.next', trail, postId.optional())
export const showPost = action('post', postId, trail)
export const like = action('post.like', postId, trail, yesOrNo)
export const takeWords = action('post.take', postId, trail)
export const showMore = action('post.more', postId, trail)
export const askDelete = action('post.delete', postId, trail)
export const deletePost = action('post.delete!', postId)

export const showComments = action('post.comments', postId, trail, index)
export const writeComment = formAction('post.comment', postId, trail)
export const chooseSticker = action('post.stickers', postId, trail)
export const stick = action('stick', postId, trail, z.string())
export const showComment = action('comment', commentId, trail)
export const deleteComment = action('comment.delete', commentId, trail)

export const awaitPhoto = action('post.new')
export const showUnsent = action('post.edit', postId)
export const typeWords = formAction('post.words', postId)
export const chooseNote = action('post.notes', postId)
export const searchNotes = formAction('post.search', postId)
export const addNote = action('post.note', postId, noteId)
export const chooseTopic = action('post.topics', postId)
export const setTopic = action('post.topic', postId, z.string().optional())
export const chooseAudience = action('post.audience', postId)
export const send = action('post.send', postId, z.union([z.enum(['friends', 'everyone']), groupId]))
export const sendUnderNickname = formAction('post.nickname', postId)

export const showPeople = action('friends', z.enum(['friends', 'mates']), index)
export const showPerson = action('friend', learnerId)
export const befriend = action('friend.add', learnerId)
export const part = action('friend.part', learnerId)
export const invite = action('friend.invite')
export const renewCode = action('friend.renew')
export const enterCode = formAction('friend.code')
export const befriendByCode = action('friend.code!', code)

export const askBlock = action('block', z.enum(BLOCK_BY), anyId)
export const block = action('block!', z.enum(BLOCK_BY), anyId)
export const showBlocked = action('blocked', index)
export const unblock = action('unblock', learnerId)

export const showTopics = action('feed.topics')
export const followTopic = action('feed.topic', z.string(), yesOrNo)
export const setSeenOutside = action('feed.outside', yesOrNo)

export const askReport = action('report', z.enum(CONTENT_KINDS), anyId)
export const report = action('report!', z.enum(CONTENT_KINDS), anyId, z.enum(REASONS))
export const reportDeck = (id: DeckId): string => askReport('deck', id)
