import type { Account } from '../../../../core/learners/learner.ts'
import { LINK_RULES, type LinkRequest } from '../../../../core/learners/link-codes.ts'
import { type LinkedAccount, listAccounts } from '../../../../core/learners/linked-accounts.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, code, danger, italic, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen, go, homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'

export function accountText({ t }: DialogScope, { name, platform }: Pick<Account, 'name' | 'platform'>): string {
  return t('link-account', { name, platform: t(`platform-${platform}`) })
}

export async function accountsScreen(context: DialogScope, linkCode?: string): Promise<Screen> {
  const { t, chat } = context
  const accounts = await listAccounts(context)
  const isLinked = accounts.length > 1
  const options = accounts
    .slice(0, SCREEN_LIMITS.menuOptions)
    .map((account) => ({ label: accountText(context, account), payload: actions.showAccount(account.id) }))
  return screen({
    lines: [
      bold(t('link-title')),
      ...accounts.map((account) => [
        `• ${accountText(context, account)}`,
        isLinked && account.id === context.account.id && ` · ${t('link-here')}`,
        isLinked && account.getsReminders && ` · ⏰ ${t('link-gets-reminders')}`,
      ]),
      '',
      ...codeLines(context, linkCode),
    ],
    menu: isLinked && { placeholder: t('link-choose'), options },
    buttons: [
      [
        !linkCode && chat.kind === 'private' && button(t('button-link-code'), go('link')),
        button(t('button-link-enter'), actions.enterCode()),
      ],
      [homeButton(context)],
    ],
  })
}

function codeLines(context: DialogScope, linkCode: string | undefined): ScreenSpec['lines'] {
  const { t, chat } = context
  if (chat.kind !== 'private') return [t('link-code-private', { command: commandText(context, 'link') })]
  if (!linkCode) return []
  return [t('link-code-how'), code(linkCode), italic(t('link-code-rules', { minutes: LINK_RULES.codeMinutes }))]
}

export function claimedScreen(context: DialogScope, { platform }: Pick<Account, 'platform'>): Screen {
  const { t } = context
  return screen({
    lines: [bold(t('link-claimed-title')), t('link-claimed', { platform: t(`platform-${platform}`) })],
    buttons: [[homeButton(context)]],
  })
}

export function requestScreen(context: DialogScope, { codeId, claimant, confirmed }: LinkRequest): Screen {
  const { t } = context
  if (confirmed) return joiningScreen(context)
  return screen({
    lines: [
      bold(t('link-request-title')),
      t('link-request', { account: accountText(context, claimant) }),
      '',
      t('link-request-effect'),
    ],
    buttons: [
      [
        primary(t('button-link-confirm'), actions.confirm(codeId)),
        button(t('button-link-decline'), actions.decline(codeId)),
      ],
    ],
  })
}

export function joiningScreen({ t }: DialogScope): Screen {
  return screen({ lines: [`⏳ ${t('link-joining')}`] })
}

export function accountScreen(context: DialogScope, account: LinkedAccount): Screen {
  const { t } = context
  return screen({
    lines: [
      bold(accountText(context, account)),
      t(account.getsReminders ? 'link-reminders-here' : 'link-reminders-elsewhere'),
    ],
    buttons: [
      [!account.getsReminders && button(t('button-link-remind'), actions.remindThere(account.id))],
      [backButton(context, actions.showAccounts()), button(t('button-unlink'), actions.askUnlink(account.id))],
    ],
  })
}

export function unlinkScreen(context: DialogScope, account: Account): Screen {
  const { t } = context
  return confirmScreen(
    context,
    [bold(t('unlink-title', { account: accountText(context, account) })), t('unlink-effect')],
    danger(t('button-unlink-confirm'), actions.unlink(account.id)),
    actions.showAccounts(),
  )
}
