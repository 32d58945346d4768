import type { ChallengeId, GroupId } from '../../../db/ids.ts'
import { json } from '../../../db/json.ts'
import { later, MINUTE_MS } from '../../../lib/clock.ts'
import { forEachConcurrently } from '../../../lib/concurrency.ts'
import { grant } from '../../habits/grant.ts'
import { addNews } from '../../learners/news.ts'
import { type CoreDeps, inScope, type Scope } from '../../scope.ts'
import { notifyGroup } from '../chats.ts'
import { type Group, lockGroup } from '../group.ts'
import { forEachLocked } from '../members.ts'
import { type Challenge, callOff, challengeProgress, challenges } from './challenge.ts'
import { challengeNews, challengePost } from './news.ts'

const POLL_MS = 5 * MINUTE_MS
const PRIZE = { xpPerCoin: 10, maxCoins: 50 }

/** For each player who added to the bar. It grows with the share, so a tiny deck is no way to earn. */
export function prizeOf({ xpEach }: Challenge, group?: Group | null): number {
  if (group && !group.rules.coins) return 0
  return Math.min(PRIZE.maxCoins, Math.floor(xpEach / PRIZE.xpPerCoin))
}

export async function sweepChallenges(core: CoreDeps): Promise<void> {
  const due = await inScope(core, ({ tx, now }) =>
    tx.selectFrom('challenges').select(['id', 'groupId']).where('nextAt', '<=', now).execute(),
  )
  await forEachConcurrently(due, 'Some challenges could not be looked at', ({ id, groupId }) =>
    inScope(core, (scope) => checkChallenge(scope, id, groupId)),
  )
}

async function checkChallenge(scope: Scope, id: ChallengeId, groupId: GroupId | null): Promise<void> {
  const { tx, now } = scope
  const group = groupId && (await lockGroup(scope, groupId))
  const challenge = await challenges(scope)
    .where('challenges.id', '=', id)
    .where('nextAt', '<=', now)
    .forNoKeyUpdate('challenges')
    .executeTakeFirst()
  if (!challenge) return
  if (challenge.code) return callOff(scope, { id })

  const { rows, done, target } = await challengeProgress(scope, challenge)
  const update = tx.updateTable('challenges').where('id', '=', id)
  const leftMs = challenge.endsAt.getTime() - now.getTime()
  if (done < target && leftMs > 0) {
    await update.set({ nextAt: later(now, Math.min(POLL_MS, leftMs)) }).execute()
    return
  }
  const outcome = done >= target ? 'won' : 'missed'
  const endsAt = leftMs > 0 ? now : challenge.endsAt
  await update.set({ outcome, endsAt, result: json({ done, target }), nextAt: null }).execute()
  await forEachLocked(scope, rows, async (actor, { xp }) => {
    const coins = outcome === 'won' && xp > 0 ? prizeOf(challenge, group) : 0
    if (coins > 0) await grant(actor, `challenge:${id}`, { coins })
    await addNews(actor, challengeNews, { about: outcome, deck: challenge.deckName, coins })
  })
  if (group) await notifyGroup(scope, group, challengePost, { challengeId: id })
}
