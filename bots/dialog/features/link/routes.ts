import { unlinkKeepingSanctions } from '../../../../core/flows/sanctions.ts'
import { isSuspended } from '../../../../core/learners/learner.ts'
import {
  claimLinkCode,
  confirmLink,
  declineLink,
  issueLinkCode,
  LINK_CODE,
  linkEnded,
  linkRequested,
  openLinkRequest,
} from '../../../../core/learners/link-codes.ts'
import { loadAccount, sendRemindersTo } from '../../../../core/learners/linked-accounts.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import {
  type DialogScope,
  type Feature,
  onForm,
  onNotice,
  onPress,
  orInvalid,
  type Reply,
} from '../../engine/feature.ts'
import { headed, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { homeScreen } from '../home/home.ts'
import * as actions from './actions.ts'
import {
  accountScreen,
  accountsScreen,
  accountText,
  claimedScreen,
  joiningScreen,
  requestScreen,
  unlinkScreen,
} from './screens.ts'

/** Copying a code can bring its markup along. */
const PASTED = new RegExp(`^\`?(${LINK_CODE.source})\`?$`, 'i')

/** Registered before the features that would take any text for an answer or a card. */
export const pastedCode: Feature = {
  text(context, text) {
    const code = PASTED.exec(text.trim())?.[1]
    return code === undefined ? undefined : enter(context, code)
  },
}

export const link: Feature = {
  commands: [
    { name: 'link', argument: 'code', run: (context, code) => (code ? enter(context, code) : offer(context)) },
  ],

  actions: [
    onForm(actions.enterCode, {
      open: ({ t }) => ({
        title: t('form-link-title'),
        fields: [{ name: 'code', label: t('field-link-code'), maxLength: 100 }],
      }),
      submit: async (context, values) => orInvalid(context, await enter(context, values('code'))),
    }),
    onPress(actions.confirm, async (context, id) => (await confirmLink(context, id)) ?? joiningScreen(context)),
    onPress(
      actions.decline,
      async (context, id) =>
        (await declineLink(context, id)) ?? headed([context.t('link-declined-here')], await accountsScreen(context)),
    ),

    onPress(actions.showAccounts, (context) => accountsScreen(context)),
    onPress(actions.showAccount, (context, id) =>
      unlessRefused(loadAccount(context, id), (account) => accountScreen(context, account)),
    ),
    onPress(actions.remindThere, (context, id) =>
      unlessRefused(sendRemindersTo(context, id), () => accountsScreen(context)),
    ),
    onPress(actions.askUnlink, (context, id) =>
      unlessRefused(loadAccount(context, id), (account) => unlinkScreen(context, account)),
    ),
    onPress(actions.unlink, (context, id) =>
      unlessRefused(unlinkKeepingSanctions(context, id), async (account) => {
        const { t } = context
        if (id === context.account.id) return screen({ lines: [t('unlinked-here')], buttons: [[homeButton(context)]] })
        return headed([t('unlinked', { account: accountText(context, account) })], await accountsScreen(context))
      }),
    ),
  ],

  notices: [
    onNotice(linkRequested, async (context) => {
      const request = await openLinkRequest(context)
      return request && !request.confirmed ? requestScreen(context, request) : undefined
    }),
    onNotice(linkEnded, async (context, outcome) => {
      const { t } = context
      const next = isSuspended(context) ? screen({ lines: [t('refused-suspended')] }) : await homeScreen(context)
      return headed([`🔗 ${t(`link-ended-${outcome}`)}`], next)
    }),
  ],
}

/** A request that waits for an answer comes first, in case its message never arrived. */
async function offer(context: DialogScope): Promise<Reply> {
  if (context.chat.kind !== 'private') return accountsScreen(context)
  const request = await openLinkRequest(context)
  return request ? requestScreen(context, request) : accountsScreen(context, await issueLinkCode(context))
}

function enter(context: DialogScope, code: string): Promise<Reply> {
  return unlessRefused(claimLinkCode(context, code), (issuer) => claimedScreen(context, issuer))
}
