import { type Clock, MINUTE_MS, SECOND_MS } from '../../../lib/clock.ts'
import { RateLimited } from './state.ts'

const PER_MINUTE = { 1: 1, 2: 20, 3: 50, 4: 100 }

export const TIERS: Record<string, keyof typeof PER_MINUTE> = {
  'apps.connections.open': 1,
  'chat.delete': 3,
  'chat.update': 3,
  'conversations.info': 3,
  'conversations.open': 3,
  'chat.postEphemeral': 4,
  'files.completeUploadExternal': 4,
  'files.getUploadURLExternal': 4,
  'files.info': 4,
  'oauth.v2.access': 4,
  'users.info': 4,
  'views.open': 4,
  'views.publish': 4,
}

/** Slack publishes "several hundred" for the workspace, and allows bursts that this does not. */
const POSTS = { perChannelSecond: 1, perWorkspaceMinute: 300 }

/** Returns a function that counts a call, and throws when it is one too many. */
export function rateLimiter(clock: Clock) {
  const history = new Map<string, number[]>()

  function spend(key: string, limit: number, windowMs: number) {
    const now = clock.now().getTime()
    const recent = (history.get(key) ?? []).filter((at) => at > now - windowMs)
    if (recent.length >= limit) throw new RateLimited(Math.ceil((Math.min(...recent) + windowMs - now) / SECOND_MS))
    history.set(key, [...recent, now])
  }

  return (team: string, method: string, channel?: string) => {
    const tier = TIERS[method]
    if (tier) spend(`${team} ${method}`, PER_MINUTE[tier], MINUTE_MS)
    if (method !== 'chat.postMessage') return
    spend(`${channel} ${method}`, POSTS.perChannelSecond, SECOND_MS)
    spend(`${team} ${method}`, POSTS.perWorkspaceMinute, MINUTE_MS)
  }
}
