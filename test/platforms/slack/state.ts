import type { Clock } from '../../../lib/clock.ts'
import type { SendFault } from '../rig.ts'
import type { Block, Modal } from './block-kit.ts'

export const APP = {
  id: 'A0DECKHAND',
  botUser: 'U0DECKHAND',
  botToken: 'xoxb-emulated',
  appToken: 'xapp-emulated',
  signingSecret: 'emulated-signing-secret',
  clientId: '1000.2000',
  clientSecret: 'emulated-client-secret',
}

/** A working app-level token of some other app. */
export const OTHER_APP_TOKEN = 'xapp-1-A0OTHER-1-emulated'

export const HOME_TEAM = 'T0HOME'

export interface Person {
  readonly id: string
  readonly team: string
  name: string
  readonly locale: string
  /** Their chat with the bot. */
  readonly dm: string
  timeZone?: string
  isAdmin: boolean
  isBlocking: boolean
  sendAttempts: number
  modal?: { id: string; view: Modal; errors?: unknown }
  home?: Block[]
}

export interface Channel {
  readonly id: string
  readonly team: string
  readonly name: string
  readonly creator?: string
  /** Whether the bot is in it. */
  isMember: boolean
}

export interface Posted {
  readonly ts: string
  readonly channel: string
  readonly thread?: string
  /** Set on an ephemeral message. */
  readonly onlyFor?: string
  readonly files: string[]
  text: string
  blocks: Block[]
  revision: number
  isDeleted?: boolean
}

export interface StoredFile {
  readonly name: string
  readonly length: number
  mimeType: string
  bytes?: Uint8Array
  isComplete: boolean
  /** How many more times `files.info` finds it unprocessed. */
  looksUntilReady: number
  isShared?: boolean
  /** Posts a file that Slack has agreed to share, after this many more looks at it. */
  sharing?: { looks: number; post(): void }
}

export interface ResponseUrl {
  readonly issuedAt: number
  readonly user: string
  readonly channel: string
  readonly message?: Posted
  uses: number
}

/** A bot token with no team serves every workspace, like one installed across an organisation. */
export interface Grant {
  readonly team?: string
  scopes: string[]
  isRevoked: boolean
}

/** Everything the emulated Slack knows. A test may reach in to arrange a quirk. */
export function createState(clock: Clock, scopes: string[]) {
  let serial = 0
  return {
    clock,
    root: '',
    next: () => ++serial,
    newId: (prefix: string) => prefix + String(++serial).padStart(9, '0'),
    violations: [] as string[],
    /** Every Web API method called, and `response_url`, in order. */
    calls: [] as string[],
    grants: new Map<string, Grant>([[APP.botToken, { scopes, isRevoked: false }]]),
    codes: new Map<string, { team: string; scopes: string[]; redirectUri?: string }>(),
    people: new Map<string, Person>(),
    channels: new Map<string, Channel>(),
    messages: [] as Posted[],
    files: new Map<string, StoredFile>(),
    triggers: new Map<string, { user: string; issuedAt: number; isSpent: boolean }>(),
    responseUrls: new Map<string, ResponseUrl>(),
    /** The app's settings that make its tokens expire, or belong to an organisation and no workspace. */
    app: { rotatesTokens: false, isOrgWide: false },
    sendFaults: [] as SendFault[],
    /** Methods, or `response_url`, that fail until removed: with Slack's error code, or with an HTTP status. */
    outages: new Map<string, string | number>(),
    /** Given to each new upload. */
    looksUntilReady: 0,
    /** Sharing is asynchronous: how many looks by `files.info` find a file not yet posted. */
    looksUntilShared: 0,
  }
}

export type State = ReturnType<typeof createState>

/** Slack's `ok: false`. With a `violation`, the caller broke the rules rather than met bad luck. */
export class Refusal extends Error {
  readonly violation?: string

  constructor(code: string, violation?: string) {
    super(code)
    this.violation = violation
  }
}

export class RateLimited extends Error {
  readonly retryAfterSeconds: number

  constructor(retryAfterSeconds: number) {
    super('ratelimited')
    this.retryAfterSeconds = retryAfterSeconds
  }
}

/** The call took effect, and the connection is to be dropped. */
export class LostAnswer extends Error {}
