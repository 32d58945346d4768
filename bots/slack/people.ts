import type { UsersInfoResponse } from '@slack/web-api'
import type { Profile } from '../../core/learners/identity.ts'
import { HOUR_MS } from '../../lib/clock.ts'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import type { Workspace } from './api.ts'
import { causeOf, isFinal } from './errors.ts'
import type { SlackUser } from './incoming.ts'

export interface People {
  /** Never fails: without Slack's help, it makes do with what the event says. */
  profile(workspace: Workspace, actor: SlackUser): Promise<Profile>
  /** The id of the person's chat with the bot. */
  ownChat(workspace: Workspace, userId: string): Promise<string>
}

const CACHE = { entries: 10_000, lifeMs: HOUR_MS }

/** Cached, since Slack allows only about 100 profile reads and 50 chat openings a minute. */
export function people({ clock, log }: AdapterDeps): People {
  const users = cache<Details>(clock)
  const chats = cache<string>(clock)
  return {
    async profile({ id: team, api }, actor) {
      const read = async () => details((await api.users.info({ user: actor.id, include_locale: true })).user)
      const { name, teams, ...local } = await users(`${team}:${actor.id}`, read).catch((error) => {
        log.warn({ cause: causeOf(error) }, 'Could not read a Slack profile')
        return details(undefined)
      })
      // A guest from another organisation stays in their own workspace, and so sees nothing of the host's.
      const workspace = actor.team && !teams?.includes(team) ? actor.team : team
      return { platform: 'slack', workspace, userId: actor.id, name: name || actor.username || actor.id, ...local }
    },
    ownChat: ({ id: team, api }, userId) =>
      chats(`${team}:${userId}`, async () => (await api.conversations.open({ users: userId })).channel?.id ?? userId),
  }
}

/** Bot tokens cannot see channel managers, so the channel's maker stands in for them. Always read afresh. */
export async function isAdmin({ api }: Workspace, channel: string, userId: string): Promise<boolean> {
  try {
    const { user } = await api.users.info({ user: userId })
    if (user?.is_admin || user?.is_owner) return true
    return (await api.conversations.info({ channel })).channel?.creator === userId
  } catch (error) {
    if (isFinal(error)) return false
    throw error
  }
}

/** The channel's maker alone: finding a workspace's admins would take a list of all its people. */
export async function adminNames({ api }: Workspace, channel: string): Promise<string[]> {
  const info = await api.conversations.info({ channel }).catch(() => undefined)
  const creator = info?.channel?.creator
  const user = creator ? (await api.users.info({ user: creator }).catch(() => undefined))?.user : undefined
  const { name } = details(user)
  return name && !user?.deleted ? [name] : []
}

type Details = ReturnType<typeof details>

function details(user: UsersInfoResponse['user']) {
  return {
    name: user?.profile?.display_name || user?.profile?.real_name || user?.real_name || user?.name,
    locale: user?.locale || undefined,
    timeZone: user?.tz || undefined,
    teams: user?.enterprise_user?.teams,
  }
}

/** Concurrent callers share one request. Failures are not cached, and a stale value is served while Slack fails. */
function cache<T>(clock: AdapterDeps['clock']): (key: string, load: () => Promise<T>) => Promise<T> {
  const entries = new Map<string, { value: Promise<T>; staleAt: number }>()
  return (key, load) => {
    const now = clock.now().getTime()
    const old = entries.get(key)
    if (old && now < old.staleAt) return old.value
    const value = load().catch((error) => {
      if (old) return old.value
      entries.delete(key)
      throw error
    })
    entries.delete(key)
    entries.set(key, { value, staleAt: now + CACHE.lifeMs })
    const [oldest] = entries.keys()
    if (oldest && entries.size > CACHE.entries) entries.delete(oldest)
    return value
  }
}
