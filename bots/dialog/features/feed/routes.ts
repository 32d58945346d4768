import { feedNews } from '../../../../core/community/news.ts'
import { loadPost } from '../../../../core/community/post.ts'
import { likePost, takeWords } from '../../../../core/community/reacting.ts'
import { NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import { postId } from '../../../../db/ids.ts'
import { type DialogScope, type Feature, onNews, onPress, type Reply } from '../../engine/feature.ts'
import { button } from '../../widgets/compose.ts'
import { backButton, commandText } from '../../widgets/navigation.ts'
import { draftScreen } from '../importing/screens.ts'
import * as actions from './actions.ts'
import { commentRoutes } from './comments.ts'
import { friendRoutes, openCode } from './friends.ts'
import { menuRoutes } from './menu.ts'
import { deleteScreen, moreScreen, nextReply, postReply } from './post-screens.ts'
import { safetyRoutes } from './safety.ts'
import { writing } from './writing.ts'

const POST_NUMBER = /(?:^#|post_)(\d+)$/

export const feed: Feature = {
  ...writing,
  commands: [{ name: 'feed', argument: 'code', run }],
  links: { friend: openCode, post: openPost },

  news: [
    onNews(feedNews, (context, news) =>
      context.t(`feed-news-${news.about}`, { ...news, command: commandText(context, 'feed') }),
    ),
  ],

  actions: [
    onPress(actions.next, nextReply),
    onPress(actions.showPost, postReply),
    onPress(
      actions.like,
      async (context, id, trail, answer) =>
        (await likePost(context, id, answer === 'yes')) ?? postReply(context, id, trail),
    ),
    onPress(actions.takeWords, (context, id, trail) =>
      unlessRefused(takeWords(context, id, context.t('feed-deck-name')), async (draft) => {
        const saved = await draftScreen(context, draft)
        const onward = button(context.t('feed-button-next-post'), actions.next(trail, id))
        return {
          ...saved,
          buttons: [...(saved.buttons ?? []), [backButton(context, actions.showPost(id, trail)), onward]],
        }
      }),
    ),
    onPress(actions.showMore, (context, id, trail) =>
      unlessRefused(loadPost(context, id), (post) => moreScreen(context, post, trail)),
    ),
    onPress(actions.askDelete, (context, id, trail) =>
      unlessRefused(loadPost(context, id), (post) => deleteScreen(context, post, trail)),
    ),
    ...writing.actions,
    ...commentRoutes,
    ...friendRoutes,
    ...menuRoutes,
    ...safetyRoutes,
  ],
}

function run(context: DialogScope, argument: string): Promise<Reply> | Reply {
  if (!argument) return nextReply(context, 'feed')
  const [, number] = POST_NUMBER.exec(argument) ?? []
  return number ? openPost(context, number) : openCode(context, argument)
}

/** A link grants no access: the reader must be in the post's audience. */
function openPost(context: DialogScope, number: string): Promise<Reply> | Reply {
  const id = postId.safeParse(Number(number)).data
  return id ? postReply(context, id, 'feed') : NOT_FOUND
}
