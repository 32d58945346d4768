import type { AccountKey, Platform } from '../../core/learners/identity.ts'

/**
 * A platform's emulator, driven the way people drive the platform. Each act resolves once the emulator has handed the
 * event over; the test world then waits for the dialog to finish with it.
 */
export interface Rig {
  readonly platform: Platform
  /** The settings that point the product at this emulator. */
  readonly env: Record<string, string>
  /** Tells the rig where the product's HTTP server is, after each start. */
  connect(httpRoot: string): Promise<void>
  /** Reads what jobs have sent meanwhile, where the platform is the product's own server. */
  catchUp?(): Promise<void>
  user(name: string, profile?: { locale?: string; timeZone?: string; workspace?: string }): RigUser
  /** A chat that the bot has been in for a long time. `addBot` tells it that it has just arrived. */
  group(title: string, admins: RigUser[]): RigGroup
  /** Wrap these three in `world.observes`. The local chat has none of them. */
  addBot?(group: RigGroup, by: RigUser): Promise<void>
  /** Posts there are refused until `addBot`. */
  removeBot?(group: RigGroup, by: RigUser): Promise<void>
  removeMember?(group: RigGroup, member: RigUser, by: RigUser): Promise<void>
  /** Makes the next sends of new messages go wrong. */
  failSends(fault: SendFault, times?: number): void
  /** Every upload is refused, and text still goes through. Not in the local chat. */
  refuseFiles?(isRefusing?: boolean): void
  /** Every call that broke the platform's spec or limits, and every ping. Tests end by expecting none. */
  readonly violations: string[]
  close(): Promise<void>
}

export type SendFault =
  | { kind: 'rate-limit'; retryAfterSeconds: number }
  /** Refused in a way that makes plain that nothing was posted. */
  | { kind: 'unavailable' }
  /** Posted, but the connection drops before the answer. */
  | { kind: 'lost-answer' }

export interface RigGroup {
  readonly id: string
}

/** Without a group, everything happens in the private chat with the bot. */
export interface RigUser {
  readonly account: AccountKey
  command(name: string, argument: string, group?: RigGroup): Promise<void>
  say(text: string, group?: RigGroup): Promise<void>
  upload(
    file: { name: string; bytes: Uint8Array; mimeType?: string; caption?: string },
    group?: RigGroup,
  ): Promise<void>
  /** Presses a button or picks a menu option. The message may be old or someone else's, and the payload forged. */
  press(message: SeenMessage, payload: string): Promise<void>
  /** Fills in the open form by field name; other fields keep what they hold. */
  submit(values: Record<string, string>): Promise<void>
  /** Their name on the platform from their next act on. Slack's adapter remembers a name for an hour. */
  rename?(name: string): void
  /** Once, the argument of the deep link that the bot opened in answer to their last press. */
  takeOpenedLink?(): string | undefined
  /** The platform delivers this person's last event once more. */
  redeliver(): Promise<void>
  /** Sends to this person fail for good, with no word to the bot, until they next act. */
  block(): void
  /** What this person can see, oldest first, with edits applied. */
  messages(group?: RigGroup): SeenMessage[]
  form(): SeenForm | undefined
  toasts(): string[]
  /** How many new messages the bot has tried to send them in private, refused ones included. */
  sendAttempts(): number
}

/** A snapshot, read back from what went over the wire. */
export interface SeenMessage {
  readonly id: string
  /** As a client would show it: markup interpreted, escapes undone. */
  readonly text: string
  /** Menu options first, then buttons, in reading order. */
  readonly buttons: { label: string; payload?: string; url?: string }[]
  readonly attachments: { name: string; bytes: Uint8Array }[]
  /** Counts up across the rig with each send or edit, so that the latest change can be found. */
  readonly revision: number
}

export interface SeenForm {
  readonly title: string
  readonly fields: { name: string; label: string; value: string }[]
}
