import { z } from 'zod'

/** Where someone acted, and so where the reply goes. A modal keeps it in its metadata until it is submitted. */
export const placeSchema = z.object({
  /** Absent on the Home tab. */
  channel: z.string().optional(),
  /** Set when the payload alone shows that the channel is this person's chat with the bot. */
  isOwnChat: z.boolean().optional(),
  title: z.string().optional(),
  thread: z.string().optional(),
  responseUrl: z.string().optional(),
  /** The message whose button was pressed. */
  pressed: z.object({ ts: z.string().optional(), isEphemeral: z.boolean() }).optional(),
})

export type Place = z.infer<typeof placeSchema>

/** With the bot or between two people: the id does not tell which. */
export function isDirect(channel: string): boolean {
  return channel.startsWith('D')
}

export function messageName(channel: string, ts: string): string {
  return `${channel}:${ts}`
}

/** The timestamp in a message's name, provided that the message is in this channel. */
export function timestampIn(channel: string, name: string | undefined): string | undefined {
  const [home, ts] = name?.split(':') ?? []
  return home === channel ? ts : undefined
}
