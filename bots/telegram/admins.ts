import type { Api } from 'grammy'
import type { Chat } from '../dialog/contract/port.ts'
import { parseAddress } from './address.ts'
import { clientSignal } from './api.ts'
import { TelegramApiError } from './errors.ts'
import { profileOf } from './incoming.ts'

const NAMED_ADMINS = 3

/** These calls are made before an update is stored, and until then no later update can be confirmed. */
const TIMEOUT_MS = 5000
const deadline = () => clientSignal(AbortSignal.timeout(TIMEOUT_MS))

export async function isAdmin(api: Api, chat: Chat, userId: string): Promise<boolean> {
  try {
    const { status } = await api.getChatMember(parseAddress(chat.id).chatId, Number(userId), deadline())
    return status === 'creator' || status === 'administrator'
  } catch (error) {
    if (error instanceof TelegramApiError && (error.status === 400 || error.status === 403)) return false
    throw error
  }
}

/** An admin who chose to be anonymous is not named. */
export async function adminNames(api: Api, chat: Chat): Promise<string[]> {
  const admins = await api.getChatAdministrators(parseAddress(chat.id).chatId, {}, deadline()).catch(() => [])
  const named = admins.filter(({ user, is_anonymous }) => !user.is_bot && !is_anonymous)
  return named.slice(0, NAMED_ADMINS).map(({ user }) => profileOf(user).name)
}
