import { type APIChannel, Routes } from 'discord.js'
import type { Clock } from '../../lib/clock.ts'
import type { Destination, SendOptions, SendOutcome } from '../dialog/contract/adapter.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import type { Api } from './api.ts'
import { DiscordError, isRefusal, outcomeOf } from './errors.ts'
import { type Edit, editMessage, nameOf, type Posted, postedFrom, postPages, REMOVE_BUTTONS } from './messages.ts'
import { renderScreen } from './render.ts'

export async function send(
  { api, clock }: { readonly api: Api; readonly clock: Clock },
  to: Destination,
  screen: Screen,
  { key, replace }: SendOptions,
): Promise<SendOutcome> {
  const pages = renderScreen(screen)
  const isPersonal = to.kind === 'account' || to.chat.kind === 'private'
  const old = replace ? replaceable(postedFrom(replace), isPersonal, clock.now()) : undefined
  try {
    // Several pages cannot stand where one did: the rest would come after whatever has been said since.
    const edited = old && (await tryEdit(api, old, pages.length === 1 ? pages[0] : REMOVE_BUTTONS))
    // An ephemeral message is in a server's channel, which must never be kept as the person's private chat.
    const chatId = await channelOf(api, to)
    if (edited && pages.length === 1) return { kind: 'sent', message: replace, chatId }
    const id = await postPages(api, chatId, pages, key)
    return { kind: 'sent', message: nameOf({ id, channelId: chatId, isPersonal }), chatId }
  } catch (error) {
    if (error instanceof DiscordError) return outcomeOf(error)
    throw error
  }
}

function replaceable(message: Posted | undefined, isPersonal: boolean, now: Date): Posted | undefined {
  const expired = message?.webhook && message.webhook.expiresAtMs <= now.getTime()
  return message?.isPersonal === isPersonal && !expired ? message : undefined
}

/** False when the message is gone or its token has expired. */
async function tryEdit(api: Api, message: Posted, change: Edit): Promise<boolean> {
  try {
    await editMessage(api, message, change)
    return true
  } catch (error) {
    if (isRefusal(error)) return false
    throw error
  }
}

async function channelOf(api: Api, to: Destination): Promise<string> {
  if (to.kind === 'chat') return to.chat.id
  return (
    to.chatId ?? (await api.post<APIChannel>(Routes.userChannels(), { body: { recipient_id: to.account.userId } })).id
  )
}
