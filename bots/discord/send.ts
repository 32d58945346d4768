import { type APIChannel, Routes } from 'discord.js'
import type { AdapterDeps, Destination, SendOptions, SendOutcome } from '../dialog/contract/adapter.ts'
import { wordingFor } from '../dialog/contract/missing.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import type { Api } from './api.ts'
import { DiscordError, isRefusal, outcomeOf } from './errors.ts'
import { type Edit, editMessage, nameOf, type Posted, postedFrom, postPage, REMOVE_BUTTONS } from './messages.ts'
import { putPages } from './pages.ts'

export async function send(
  api: Api,
  deps: AdapterDeps,
  to: Destination,
  screen: Screen,
  { key, replace }: SendOptions,
): Promise<SendOutcome> {
  const isPersonal = to.kind === 'account' || to.chat.kind === 'private'
  const old = replace ? replaceable(postedFrom(replace), isPersonal, deps.clock.now()) : undefined
  try {
    let chatId = ''
    const { last, missing } = await putPages(
      { ...deps, words: wordingFor(deps, to) },
      screen,
      async (page, index, count) => {
        // Several pages cannot stand where one did: the rest would come after whatever has been said since.
        const edited = old && index === 0 && (await tryEdit(api, old, count === 1 ? page : REMOVE_BUTTONS))
        // An ephemeral message is in a server's channel, which must never be kept as the person's private chat.
        chatId ||= await channelOf(api, to)
        if (edited && count === 1) return replace
        return nameOf({ id: (await postPage(api, chatId, page, key, index)).id, channelId: chatId, isPersonal })
      },
    )
    return { kind: 'sent', message: last, chatId, ...(missing.length > 0 && { missing }) }
  } catch (error) {
    if (error instanceof DiscordError) return outcomeOf(error)
    throw error
  }
}

function replaceable(message: Posted | undefined, isPersonal: boolean, now: Date): Posted | undefined {
  if (message?.isPersonal !== isPersonal) return undefined
  const { webhook, publicId, ...rest } = message
  if (!webhook || webhook.expiresAtMs > now.getTime()) return message
  return publicId ? { ...rest, id: publicId } : undefined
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
