import type { TxScope } from '../../db/transact.ts'
import type { Destination, SendOptions, SendOutcome } from '../dialog/contract/adapter.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import { ROOM_ID } from './chats.ts'
import { addMessage, editMessage, findBotMessage, type History, writeHistory } from './messages.ts'
import { render } from './render.ts'
import type { Message } from './wire.ts'

export async function send(
  history: History,
  to: Destination,
  screen: Screen,
  options: SendOptions,
): Promise<SendOutcome> {
  const chatId = to.kind === 'chat' ? to.chat.id : to.account.userId
  const replaceId = Number(options.replace)
  try {
    const id = await writeHistory(history, async (work) => {
      const content = await render(work, screen)
      const old =
        Number.isSafeInteger(replaceId) &&
        ((await findBotMessage(work, chatId, replaceId)) ?? (await ownReplyInRoom(work, chatId, replaceId)))
      if (old) return editMessage(work, old.id, content)
      return addMessage(work, { chatId, onlyFor: null }, content, `send:${chatId}:${options.key}`)
    })
    return { kind: 'sent', message: String(id), chatId }
  } catch (error) {
    // Even if the write did commit, the idempotency key keeps a retry from duplicating it.
    return { kind: 'retry', cause: String(error) }
  }
}

async function ownReplyInRoom(work: TxScope, userId: string, id: number): Promise<Message | undefined> {
  const message = await findBotMessage(work, ROOM_ID, id)
  return message?.onlyFor === userId ? message : undefined
}
