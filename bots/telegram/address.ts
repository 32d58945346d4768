/** Where a message goes. The rest of the program knows it as `chat` or `chat:topic`. */
export interface Address {
  readonly chatId: number
  readonly topicId?: number
}

export function formatAddress({ chatId, topicId }: Address): string {
  return topicId === undefined ? `${chatId}` : `${chatId}:${topicId}`
}

export function parseAddress(id: string): Address {
  const [chatId, topicId] = id.split(':')
  return { chatId: Number(chatId), topicId: topicId === undefined ? undefined : Number(topicId) }
}

/** Includes the chat, since a group's messages are numbered afresh when it becomes a supergroup. */
export function messageName(chatId: number, messageId: number): string {
  return `${chatId}/${messageId}`
}

/** Undefined for a message of another chat. */
export function messageIdIn(chatId: number, name: string): number | undefined {
  const [chat, message] = name.split('/').map(Number)
  return chat === chatId ? message : undefined
}
