import { listTopics } from '../../../../core/catalog/topics.ts'
import { countComments } from '../../../../core/community/comments.ts'
import { markSeen, nextInFeed, postBefore } from '../../../../core/community/feed.ts'
import { loadPost, type Post, wrote } from '../../../../core/community/post.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { PostId } from '../../../../db/ids.ts'
import type { Attachment, Screen } from '../../contract/screen.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, code, danger, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'
import { dotted, topicName } from '../catalog/text.ts'
import * as actions from './actions.ts'
import { menuScreen } from './menu.ts'
import { menuButton, personName, wordLines } from './text.ts'

export function photoOf(context: DialogScope, hash: string): Promise<Attachment[]> {
  return attachmentsOf(context, [{ hash, kind: 'picture' }])
}

export async function topicText(context: DialogScope, key: string | null): Promise<string | undefined> {
  const topic = key === null ? undefined : (await listTopics(context)).find((each) => each.key === key)
  return topic && topicName(context.t, topic)
}

export async function nextReply(context: DialogScope, trail: actions.Trail, after?: PostId): Promise<Reply> {
  const id = await (trail === 'feed' ? nextInFeed(context) : postBefore(context, trail, after))
  if (id) return postReply(context, id, trail)
  const isEmpty = trail === 'feed' ? !(await postBefore(context, 'all')) : after === undefined
  return menuScreen(context, context.t(isEmpty ? 'feed-empty' : 'feed-end', { trail }))
}

export function postReply(context: DialogScope, id: PostId, trail: actions.Trail): Promise<Reply> {
  return unlessRefused(loadPost(context, id), async (post) => {
    await markSeen(context, id)
    return postScreen(context, post, trail)
  })
}

async function postScreen(context: DialogScope, post: Post, trail: actions.Trail): Promise<Screen> {
  const { t, now } = context
  const { id, audience, likeCount, takerCount, isLiked } = post
  const isOwn = wrote(context, post)
  const place = t('post-audience', { audience, group: post.groupName ?? '' })
  const age = t('post-age', { span: spanText(t, now.getTime() - post.writtenAt.getTime()) })
  const counts = dotted(
    likeCount > 0 && t('post-likes', { count: likeCount }),
    takerCount > 0 && t('post-takers', { count: takerCount }),
  )
  return screen({
    lines: [
      bold(personName(t, post.author)),
      italic(dotted(place, await topicText(context, post.topic), age)),
      post.hiddenAt && `🚫 ${t('post-hidden')}`,
      '',
      post.caption,
      '',
      ...wordLines(post.words),
      '',
      counts,
    ],
    attachments: await photoOf(context, post.photoHash),
    buttons: [
      [
        !isOwn &&
          button(
            t(isLiked ? 'post-button-liked' : 'post-button-like'),
            actions.like(id, trail, isLiked ? 'no' : 'yes'),
          ),
        button(
          t('post-button-comments', { count: await countComments(context, post) }),
          actions.showComments(id, trail, 0),
        ),
      ],
      [button(t('post-button-take'), actions.takeWords(id, trail)), primary(t('page-next'), actions.next(trail, id))],
      [button(t('post-button-more'), actions.showMore(id, trail)), menuButton(context)],
    ],
  })
}

export function moreScreen(context: DialogScope, post: Post, trail: actions.Trail): Screen {
  const { t, abilities } = context
  const { id } = post
  return screen({
    lines: [
      bold(t('post-by', { name: personName(t, post.author) })),
      t('post-link'),
      abilities.deepLink?.(`post_${id}`),
      code(`${commandText(context, 'feed')} #${id}`),
    ],
    buttons: [
      wrote(context, post)
        ? [button(t('post-button-delete'), actions.askDelete(id, trail))]
        : [
            button(t('button-report'), actions.askReport('post', id)),
            button(t('block-button'), actions.askBlock('post', id)),
          ],
      [backButton(context, actions.showPost(id, trail))],
    ],
  })
}

export function deleteScreen(context: DialogScope, { id }: Post, trail: actions.Trail): Screen {
  const { t } = context
  return confirmScreen(
    context,
    [t('post-delete-ask')],
    danger(t('button-yes-delete'), actions.deletePost(id)),
    actions.showPost(id, trail),
  )
}
