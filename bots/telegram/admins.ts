import type { Api } from 'grammy'
import type { Chat } from '../dialog/contract/port.ts'
import { parseAddress } from './address.ts'
import { TelegramApiError } from './errors.ts'
import { profileOf } from './incoming.ts'

const NAMED_ADMINS = 3

export async function isAdmin(api: Api, chat: Chat, userId: string): Promise<boolean> {
  try {
    const { status } = await api.getChatMember(parseAddress(chat.id).chatId, Number(userId))
    return status === 'creator' || status === 'administrator'
  } catch (error) {
    if (error instanceof TelegramApiError && (error.status === 400 || error.status === 403)) return false
    throw error
  }
}

/** An admin who chose to be anonymous is not named. */
export async function adminNames(api: Api, chat: Chat): Promise<string[]> {
  const admins = await api.getChatAdministrators(parseAddress(chat.id).chatId).catch(() => [])
  const named = admins.filter(({ user, is_anonymous }) => !user.is_bot && !is_anonymous)
  return named.slice(0, NAMED_ADMINS).map(({ user }) => profileOf(user).name)
}
