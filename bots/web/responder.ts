import type { TxScope } from '../../db/transact.ts'
import type { Responder } from '../dialog/contract/port.ts'
import { abilitiesAt, chatOf, ROOM_ID } from './chats.ts'
import {
  addMessage,
  editMessage,
  findBotMessage,
  type History,
  lastMessageId,
  type Place,
  writeHistory,
} from './messages.ts'
import { render } from './render.ts'
import type { Act, Content, Ephemeral, Message } from './wire.ts'

/**
 * Screens are stored at once. Toasts and a form are collected in `ephemeral`, for the response to the page's request.
 */
export function createResponder(
  history: History,
  act: Act,
  origin: string,
): { responder: Responder; ephemeral: Ephemeral } {
  const { sender, inRoom, deed: input } = act
  const chatId = chatOf(sender.userId, inRoom).id
  const ephemeral: Ephemeral = { toasts: [] }
  let pressedId = 'message' in input ? input.message : undefined

  const responder: Responder = {
    abilities: abilitiesAt(origin),
    show: (screen, { replace, audience }) =>
      writeHistory(history, async (work) => {
        const place = { chatId, onlyFor: inRoom && audience === 'sender' ? sender.userId : null }
        const content = await render(work, screen)
        const old = replace && pressedId !== undefined && (await findBotMessage(work, chatId, pressedId))
        // A message that others can see, or that is someone else's alone, is not for a private reply to touch.
        const mayReplace = old && (old.onlyFor === place.onlyFor || old.onlyFor === sender.userId)
        if (!mayReplace) return String(await addMessage(work, place, content))
        pressedId = await takePlaceOf(work, old, place, content)
        return String(pressedId)
      }),
    async openForm(form) {
      ephemeral.form = form
    },
    async toast(text) {
      ephemeral.toasts.push(text)
    },
  }
  return { responder, ephemeral }
}

/**
 * In a private chat the reply goes to the bottom, where the keyboard shortcuts work, even if an old button was pressed.
 */
async function takePlaceOf(work: TxScope, old: Message, place: Place, content: Content): Promise<number> {
  const staysPut = place.chatId === ROOM_ID || old.id === (await lastMessageId(work.tx, place.chatId))
  if (staysPut && old.onlyFor === place.onlyFor) return editMessage(work, old.id, content)
  await editMessage(work, old.id, { lines: old.content.lines, files: old.content.files })
  return addMessage(work, place, content)
}
