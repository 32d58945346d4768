import type { Destination, SendOptions, SendOutcome } from '../dialog/contract/adapter.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import { type Address, formatAddress, messageIdIn, parseAddress } from './address.ts'
import { failureOutcome, TelegramApiError } from './errors.ts'
import { type Poster, postScreen } from './messages.ts'

/** A private chat has its person's id. */
export function send(poster: Poster, to: Destination, screen: Screen, options: SendOptions): Promise<SendOutcome> {
  const chatId = to.kind === 'chat' ? to.chat.id : (to.chatId ?? to.account.userId)
  return sendTo(poster, parseAddress(chatId), screen, options)
}

async function sendTo(poster: Poster, to: Address, screen: Screen, options: SendOptions): Promise<SendOutcome> {
  const messageId = options.replace === undefined ? undefined : messageIdIn(to.chatId, options.replace)
  let isPartlyOut = false
  try {
    const { name, missing } = await postScreen(poster, to, screen, {
      replace: messageId === undefined ? undefined : { messageId },
      onPosted: () => {
        isPartlyOut = true
      },
    })
    return { kind: 'sent', message: name, chatId: formatAddress(to), ...(missing.length > 0 && { missing }) }
  } catch (error) {
    if (error instanceof TelegramApiError && error.movedTo && error.movedTo !== to.chatId) {
      return sendTo(poster, { chatId: error.movedTo }, screen, options)
    }
    const outcome = failureOutcome(error, to.chatId > 0)
    const invitesRepeat = outcome.kind === 'wait' || outcome.kind === 'retry'
    return isPartlyOut && invitesRepeat ? { kind: 'unsure', cause: 'Only the first part was posted' } : outcome
  }
}
