import { z } from 'zod'
import { choose, finishSetup } from '../../../../core/flows/set-up-group.ts'
import { chatsOf } from '../../../../core/groups/chats.ts'
import type { MyGroup } from '../../../../core/groups/group.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import { type GroupId, groupId } from '../../../../db/ids.ts'
import { HOUR_MS } from '../../../../lib/clock.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { groupScreen } from '../groups/screens.ts'
import { checklistScreen, zoneScreen } from './screens.ts'

/** Stored as the account's pending input, so that what is typed next answers the set-up. */
const awaited = z.object({ setupOf: groupId, askedAtMs: z.number() })
const AWAIT_MS = HOUR_MS

export function awaitedSetup({ account, now }: DialogScope): GroupId | undefined {
  const { data } = awaited.safeParse(account.pendingForm)
  return data && now.getTime() - data.askedAtMs < AWAIT_MS ? data.setupOf : undefined
}

/** Where the set-up stands. It finishes nothing, so a deck that was only suggested is never shared unseen. */
export async function stepScreen(context: DialogScope, group: MyGroup, page = 0): Promise<Screen> {
  const { setup } = group
  if (!setup) return groupScreen(context, group)
  await setPendingForm(context, { setupOf: group.id, askedAtMs: context.now.getTime() })
  const needsZone = setup.schedule !== undefined && !setup.hasZone
  return needsZone ? zoneScreen(context, group, setup) : checklistScreen(context, group, setup, page)
}

/**
 * Stores a choice, and finishes if it was the last. With only the deck left, the chat gets its card at once, so that
 * sending the file last takes no more steps than sending it first.
 */
export function afterChoice(
  context: DialogScope,
  id: GroupId,
  choices?: Parameters<typeof choose>[2],
): Promise<Screen | Refusal> {
  return unlessRefused(choose(context, id, choices), (group) => {
    const { setup } = group
    if (!setup?.hasZone || setup.schedule === undefined) return stepScreen(context, group)
    return setup.deck === undefined ? startWithoutDeck(context, group) : finishedScreen(context, id)
  })
}

async function startWithoutDeck(context: DialogScope, group: MyGroup): Promise<Screen | Refusal> {
  if ((await chatsOf(context, group.id)).length === 0) return stepScreen(context, group)
  return unlessRefused(finishSetup(context, group.id), async (started) =>
    headed([`✅ ${context.t('setup-card-posted')}`], await stepScreen(context, started)),
  )
}

export function finishedScreen(context: DialogScope, id: GroupId): Promise<Screen | Refusal> {
  return unlessRefused(finishSetup(context, id), async (group) => {
    await setPendingForm(context, null)
    const chats = (await chatsOf(context, id)).length
    return headed([`✅ ${context.t('group-ready', { chats })}`], await groupScreen(context, group))
  })
}
