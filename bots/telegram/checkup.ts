import type { Api } from 'grammy'
import type { UserFromGetMe, WebhookInfo } from 'grammy/types'
import { causeOf, SettingError } from '../../lib/errors.ts'
import type { Finding } from '../dialog/contract/adapter.ts'
import { isBadToken, TelegramApiError } from './errors.ts'
import { TELEGRAM_CLOUD, type TelegramSettings, type Webhook } from './settings.ts'

/** Who the token belongs to. A fault that a setting would fix is a `SettingError`. */
export async function identify(api: Api, { apiRoot }: TelegramSettings): Promise<UserFromGetMe> {
  try {
    return await api.getMe()
  } catch (cause) {
    if (isBadToken(cause)) {
      throw new SettingError('TELEGRAM_BOT_TOKEN', 'Telegram does not accept it; copy it again from @BotFather', {
        cause,
      })
    }
    if (apiRoot === TELEGRAM_CLOUD) throw cause
    throw new SettingError(
      'TELEGRAM_API_ROOT',
      `no Bot API server answers at ${new URL(apiRoot).host} (${causeOf(cause)})`,
      { cause },
    )
  }
}

export async function checkup(api: Api, settings: TelegramSettings): Promise<Finding[]> {
  try {
    const me = await identify(api, settings)
    const token = { ok: true, text: `Telegram accepts the token of @${me.username}` }
    return [token, checkGroups(me), checkDelivery(await api.getWebhookInfo(), settings.webhook)]
  } catch (error) {
    if (!(error instanceof Error)) throw error
    return [{ ok: false, text: error.message, remedy: remedyFor(error, settings) }]
  }
}

function remedyFor(error: Error, { apiRoot }: TelegramSettings): string {
  if (error instanceof SettingError) return `Correct ${error.setting}.`
  if (error instanceof TelegramApiError) return 'Telegram was reached, and is busy or at fault. Try again in a minute.'
  return `Check that this machine can reach ${new URL(apiRoot).host}, or set HTTPS_PROXY.`
}

function checkGroups({ can_join_groups }: UserFromGetMe): Finding {
  if (can_join_groups) return { ok: true, text: 'The bot can be added to Telegram groups' }
  return { ok: false, text: 'The bot cannot be added to Telegram groups', remedy: 'Send /setjoingroups to @BotFather.' }
}

/** Another program's webhook address may hold a secret, so it is never shown. */
function checkDelivery(info: WebhookInfo, webhook: Webhook | undefined): Finding {
  if (!webhook) {
    const leftover = info.url ? '; the webhook that is set now will be removed at the next start' : ''
    return { ok: true, text: `Telegram updates come by long polling${leftover}` }
  }
  if (info.url !== webhook.url) {
    return { ok: false, text: `Telegram's webhook is not ${webhook.url}`, remedy: 'Start Deckhand, which sets it.' }
  }
  // The last error stays on record long after it is fixed; it matters only while updates are waiting.
  if (info.last_error_message && info.pending_update_count > 0) {
    return {
      ok: false,
      text: `Telegram cannot deliver to ${webhook.url}: ${info.last_error_message} (${info.pending_update_count} waiting)`,
      remedy: 'Check that PUBLIC_URL leads to a running Deckhand, with a valid certificate.',
    }
  }
  return { ok: true, text: `Telegram updates come to ${webhook.url}` }
}
