import type { ColumnType, Generated } from 'kysely'

export interface WebTables {
  webMessages: {
    id: Generated<number>
    chatId: string
    /** In the room, the one person who sees it. */
    onlyFor: string | null
    /** A second message with the same key is not written. */
    key: string | null
    content: ColumnType<unknown, string, string>
    /** Counts up across all chats with each message or edit. */
    revision: Generated<number>
    sentAt: Date
  }
  webFiles: {
    /** SHA-256, in hex. */
    hash: string
    mimeType: string
    bytes: Uint8Array
    /** When it was last sent, on the same count as messages. */
    revision: Generated<number>
  }
}
