import { block, listBlocked, unblock, whoIsBehind } from '../../../../core/community/blocking.ts'
import type { Target } from '../../../../core/moderation/acts.ts'
import { REASONS } from '../../../../core/moderation/acts.ts'
import { loadReportable, report } from '../../../../core/moderation/reporting.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { commentId, deckId, groupId, postId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, danger, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, confirmScreen } from '../../widgets/navigation.ts'
import { openListing } from '../catalog/actions.ts'
import { showListed } from '../groups/actions.ts'
import * as actions from './actions.ts'
import { menuScreen } from './menu.ts'
import { personName } from './text.ts'

const BLOCKED_PER_PAGE = 10
const QUOTE_CHARACTERS = 80

export const safetyRoutes: ActionRoute[] = [
  onPress(actions.askReport, (context, content, id) =>
    unlessRefused(loadReportable(context, { content, id }), ({ lines: [first = ''] }) => {
      const { t } = context
      const options = REASONS.map((reason) => ({
        label: t(`reason-${reason}`),
        payload: actions.report(content, id, reason),
      }))
      return screen({
        lines: [bold(t('report-title', { content })), italic(clipLine(first, QUOTE_CHARACTERS)), '', t('report-about')],
        menu: { placeholder: t('reason-menu'), options },
        buttons: [[backButton(context, wayBack({ content, id }))]],
      })
    }),
  ),
  onPress(
    actions.report,
    async (context, content, id, reason) =>
      (await report(context, { content, id }, reason)) ?? reportedScreen(context, { content, id }),
  ),

  onPress(actions.askBlock, (context, by, id) =>
    unlessRefused(whoIsBehind(context, by, id), ({ shownAs }) => {
      const { t } = context
      const back = by === 'person' ? actions.showPeople('friends', 0) : wayBack({ content: by, id })
      return confirmScreen(
        context,
        [bold(t('block-title', { name: personName(t, shownAs) })), t('block-about')],
        danger(t('block-button-confirm'), actions.block(by, id)),
        back,
      )
    }),
  ),
  onPress(actions.block, (context, by, id) =>
    unlessRefused(block(context, by, id), ({ shownAs }) =>
      menuScreen(context, context.t('block-done', { name: personName(context.t, shownAs) })),
    ),
  ),
  onPress(actions.showBlocked, blockedScreen),
  onPress(actions.unblock, async (context, id) => {
    await unblock(context, id)
    return blockedScreen(context, 0)
  }),
]

function wayBack({ content, id }: Target): string {
  if (content === 'group') return showListed(groupId.parse(id))
  if (content === 'deck') return openListing(deckId.parse(id))
  return content === 'post'
    ? actions.showPost(postId.parse(id), 'feed')
    : actions.showComment(commentId.parse(id), 'feed')
}

function reportedScreen(context: DialogScope, { content, id }: Target): Screen {
  const { t } = context
  return screen({
    lines: [`✓ ${t('report-done')}`],
    buttons: [
      content === 'deck' || content === 'group'
        ? [backButton(context, wayBack({ content, id }))]
        : [button(t('block-button'), actions.askBlock(content, id)), primary(t('page-next'), actions.next('feed'))],
    ],
  })
}

async function blockedScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const all = await listBlocked(context)
  const page = pageOf(all, index, BLOCKED_PER_PAGE)
  return screen({
    lines: [bold(t('blocked-title')), t(page.total > 0 ? 'block-about' : 'blocked-none'), pageLine(t, page)],
    menu: {
      placeholder: t('friends-menu'),
      options: page.items.map(({ blockedId, shownAs }) => ({
        label: t('blocked-option', { name: personName(t, shownAs) }),
        payload: actions.unblock(blockedId),
      })),
    },
    buttons: [pager(t, page, actions.showBlocked), [backButton(context, actions.showPeople('friends', 0))]],
  })
}
