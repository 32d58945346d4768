import { once } from 'node:events'
import { SCOPES } from '../../../bots/slack/manifest.ts'
import type { Clock } from '../../../lib/clock.ts'
import type { Rig, RigGroup } from '../rig.ts'
import { eventCallback } from './payloads.ts'
import { serveSlack } from './server.ts'
import { APP, createState, HOME_TEAM, type State } from './state.ts'
import { type Ack, type Envelope, httpTransport, socketTransport } from './transports.ts'
import { type Deliver, type SlackUser, slackUser } from './user.ts'

export interface SlackRigOptions {
  /** In `oauth`, events come over HTTP, and each workspace installs the app before it is first used. */
  readonly mode?: 'socket' | 'http' | 'oauth'
  /** Ages triggers, response URLs and rate windows. Without one, time stands still. */
  readonly clock?: Clock
  readonly enforcesTiers?: boolean
}

export interface SlackRig extends Rig {
  readonly state: State
  readonly deliver: Deliver
  user(...args: Parameters<Rig['user']>): SlackUser
  /** Goes through "Add to Slack" as a browser would, and gives the product's last response. */
  install(team: string): Promise<Response>
  hangUp(how: 'warn' | 'refresh' | 'drop'): void
  openSockets(): number
}

const ENV = {
  socket: { SLACK_BOT_TOKEN: APP.botToken, SLACK_APP_TOKEN: APP.appToken },
  http: { SLACK_BOT_TOKEN: APP.botToken, SLACK_SIGNING_SECRET: APP.signingSecret },
  oauth: {
    SLACK_SIGNING_SECRET: APP.signingSecret,
    SLACK_CLIENT_ID: APP.clientId,
    SLACK_CLIENT_SECRET: APP.clientSecret,
    SLACK_TOKEN_KEY: 'a key that is long enough to be taken',
  },
}

/** How long `close` lets acknowledgements that are already on the wire arrive. */
const LAST_ACKS_MS = 3000

export async function startSlackRig(options: SlackRigOptions = {}): Promise<SlackRig> {
  const { mode = 'socket', clock = { now: () => new Date(0) }, enforcesTiers = false } = options
  const state = createState(clock, Object.keys(SCOPES))
  const server = await serveSlack(state, enforcesTiers)
  let httpRoot = ''
  const sockets = socketTransport(state, server)
  const courier = mode === 'socket' ? sockets : httpTransport(() => httpRoot)
  const installs = new Map<string, Promise<Response>>()
  const attempts = new WeakMap<Envelope, number>()
  const acks: Promise<void>[] = []

  async function install(team: string) {
    const begun = await fetch(`${httpRoot}/slack/install`, { redirect: 'manual' })
    const cookie = begun.headers.get('set-cookie')?.split(';')[0] ?? ''
    const consent = await fetch(`${begun.headers.get('location')}&team=${team}`)
    const query = new URLSearchParams((await consent.json()) as Record<string, string>)
    return fetch(`${httpRoot}/slack/oauth_redirect?${query}`, { headers: { cookie }, redirect: 'manual' })
  }

  async function ensureInstalled(team: string) {
    if (mode === 'oauth' && !installs.has(team)) installs.set(team, install(team))
    await installs.get(team)
  }

  async function expectAck({ type }: Envelope, ack: Ack) {
    if (!(await ack)) state.violations.push(`An envelope of ${type} was never acknowledged`)
  }

  const deliver: Deliver = async (envelope, team) => {
    await ensureInstalled(team)
    const attempt = attempts.get(envelope) ?? 0
    attempts.set(envelope, attempt + 1)
    const { ack } = await courier.deliver(envelope, attempt)
    acks.push(expectAck(envelope, ack))
    return { ack }
  }

  async function announce(group: RigGroup, event: object, isMember?: boolean) {
    const channel = state.channels.get(group.id)
    if (!channel) throw new Error(`There is no channel ${group.id}`)
    channel.isMember = isMember ?? channel.isMember
    const { id, team } = channel
    await deliver(eventCallback(state, team, { channel: id, channel_type: 'C', team, ...event }), team)
  }

  return {
    platform: 'slack',
    env: { ...ENV[mode], SLACK_API_ROOT: `${state.root}/api/` },
    state,
    violations: state.violations,
    deliver,
    install,
    hangUp: sockets.hangUp,
    openSockets: sockets.count,
    async connect(root) {
      httpRoot = root
      await ensureInstalled(HOME_TEAM)
    },
    user(name, { locale = 'en-US', timeZone, workspace: team = HOME_TEAM } = {}) {
      const [id, dm] = [state.newId('U'), state.newId('D')]
      const person = { id, team, name, dm, locale, timeZone, isAdmin: false, isBlocking: false, sendAttempts: 0 }
      state.people.set(id, person)
      state.channels.set(dm, { id: dm, team, name: 'directmessage', isMember: true })
      return slackUser(state, person, deliver)
    },
    /** A channel has one maker, so any further admins are admins of the whole workspace. */
    group(name, admins) {
      const [maker, ...others] = admins.flatMap(({ account }) => state.people.get(account.userId) ?? [])
      for (const person of others) person.isAdmin = true
      const id = state.newId('C')
      state.channels.set(id, { id, name, team: maker?.team ?? HOME_TEAM, creator: maker?.id, isMember: true })
      return { id }
    },
    addBot: (group, { account }) =>
      announce(group, { type: 'member_joined_channel', user: APP.botUser, inviter: account.userId }, true),
    removeBot: (group, { account }) => announce(group, { type: 'channel_left', actor_id: account.userId }, false),
    removeMember: (group, { account }) =>
      announce(group, { type: 'member_left_channel', user: account.userId, team: account.workspace }),
    refuseFiles(isRefusing = true) {
      if (isRefusing) state.outages.set('files.getUploadURLExternal', 'file_uploads_disabled')
      else state.outages.delete('files.getUploadURLExternal')
    },
    failSends(fault, times = 1) {
      state.sendFaults = Array.from({ length: times }, () => fault)
    },
    async close() {
      const giveUp = setTimeout(() => courier.close(), LAST_ACKS_MS)
      await Promise.all(acks)
      clearTimeout(giveUp)
      sockets.close()
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
