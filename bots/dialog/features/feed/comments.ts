import {
  COMMENTING,
  type Comment,
  deleteComment,
  loadComment,
  mayDelete,
  pageOfComments,
  stickBadge,
  writeComment,
} from '../../../../core/community/comments.ts'
import { loadPost, type Post, wrote } from '../../../../core/community/post.ts'
import { habitSummaryOf } from '../../../../core/habits/summary.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { PostId } from '../../../../db/ids.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, invalid, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, danger, italic, pageLine, pager, primary, screen, type Text } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { badgeName } from '../quests/badge-text.ts'
import * as actions from './actions.ts'
import { isWorkspaceOnly } from './menu.ts'
import { commentText, personName } from './text.ts'

export const commentRoutes: ActionRoute[] = [
  onPress(actions.showComments, commentsReply),
  onForm(actions.writeComment, {
    open: (context, id) =>
      unlessRefused(loadPost(context, id), () => {
        const label = context.t('comment-field')
        return { title: label, fields: [{ name: 'text', label, multiline: true, maxLength: COMMENTING.characters }] }
      }),
    async submit(context, values, id, trail) {
      const post = await writeComment(context, id, values('text'))
      return isRefusal(post) ? invalid(context, post) : commentsScreen(context, post, trail)
    },
  }),
  onPress(actions.chooseSticker, (context, id, trail) =>
    unlessRefused(loadPost(context, id), () => stickersScreen(context, id, trail)),
  ),
  onPress(actions.stick, (context, id, trail, badge) =>
    unlessRefused(stickBadge(context, id, badge), (post) => commentsScreen(context, post, trail)),
  ),
  onPress(actions.showComment, (context, id, trail) =>
    unlessRefused(loadComment(context, id), (comment) => commentScreen(context, comment, trail)),
  ),
  onPress(actions.deleteComment, (context, id, trail) =>
    unlessRefused(deleteComment(context, id), ({ postId }) => commentsReply(context, postId, trail, 0)),
  ),
]

function commentsReply(context: DialogScope, id: PostId, trail: actions.Trail, index: number): Promise<Reply> {
  return unlessRefused(loadPost(context, id), (post) => commentsScreen(context, post, trail, index))
}

/** Line breaks are removed, or a comment could fake a second one by someone else. */
function commentLine({ t }: DialogScope, comment: Comment): Text {
  const text = commentText(t, comment).replace(/\s+/g, ' ')
  return [bold(personName(t, comment.author)), `: ${text}`, !!comment.hiddenAt && italic(` ${t('comment-hidden')}`)]
}

async function commentsScreen(context: DialogScope, post: Post, trail: actions.Trail, index = 0): Promise<Screen> {
  const { t } = context
  const page = await pageOfComments(context, post, index)
  return screen({
    lines: [
      bold(t('comments-title', { name: personName(t, post.author) })),
      '',
      ...page.items.map((comment) => commentLine(context, comment)),
      page.total === 0 && t('comments-none'),
      '',
      pageLine(t, page),
      post.audience !== 'group' && isWorkspaceOnly(context) && italic(t('feed-seen-inside')),
    ],
    menu: {
      placeholder: t('comments-menu'),
      options: page.items.map((comment) => ({
        label: `${personName(t, comment.author)}: ${commentText(t, comment)}`,
        payload: actions.showComment(comment.id, trail),
      })),
    },
    buttons: [
      pager(t, page, (at) => actions.showComments(post.id, trail, at)),
      [
        primary(t('comment-button-write'), actions.writeComment(post.id, trail)),
        button(t('comment-button-sticker'), actions.chooseSticker(post.id, trail)),
      ],
      [backButton(context, actions.showPost(post.id, trail))],
    ],
  })
}

function commentScreen(context: DialogScope, comment: Comment, trail: actions.Trail): Screen {
  const { t } = context
  const { id, postId } = comment
  return screen({
    lines: [commentLine(context, comment)],
    buttons: [
      !wrote(context, comment) && [
        button(t('button-report'), actions.askReport('comment', id)),
        button(t('block-button'), actions.askBlock('comment', id)),
      ],
      [
        backButton(context, actions.showComments(postId, trail, 0)),
        mayDelete(context, comment) && danger(t('button-delete'), actions.deleteComment(id, trail)),
      ],
    ],
  })
}

async function stickersScreen(context: DialogScope, id: PostId, trail: actions.Trail): Promise<Screen> {
  const { t } = context
  const badges = (await habitSummaryOf(context)).badges.toReversed().slice(0, SCREEN_LIMITS.menuOptions)
  return screen({
    lines: [bold(t('comment-button-sticker')), t(badges.length > 0 ? 'stickers-about' : 'stickers-none')],
    menu: {
      placeholder: t('stickers-menu'),
      options: badges.map((badge) => ({
        label: `🏅 ${badgeName(t, badge)}`,
        payload: actions.stick(id, trail, badge.name),
      })),
    },
    buttons: [[backButton(context, actions.showComments(id, trail, 0))]],
  })
}
