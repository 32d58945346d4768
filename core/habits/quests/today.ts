import type { Actor } from '../../learners/learner.ts'
import { settle } from '../settle.ts'
import { type Sheet, tally } from '../sheet.ts'
import { saveSheet, todaysSheet } from '../sheet-store.ts'
import { type Earned, earnedOn } from '../xp.ts'
import type { OtherDeed } from './kind.ts'
import { deal } from './situation.ts'

/** Today's sheet with quests that can all be finished, or with none for a learner who has no cards. */
export async function openQuests(actor: Actor): Promise<Sheet> {
  const sheet = await todaysSheet(actor)
  await deal(actor, sheet)
  settle(sheet)
  await saveSheet(actor, sheet)
  return todaysSheet(actor)
}

/** Counts towards today's quests. It is for the caller to report each deed once. */
export async function noteDeed(actor: Actor, deed: OtherDeed): Promise<Earned> {
  const sheet = await todaysSheet(actor)
  if (sheet.quests.length === 0) await deal(actor, sheet)
  tally(sheet, { [deed]: 1 })
  settle(sheet)
  await saveSheet(actor, sheet)
  return earnedOn(sheet)
}

/** For a subject that habits cannot see, as when a learner joins a first group. Quests find it in `offers`. */
export async function setDeedPossible(actor: Actor, deed: OtherDeed, isPossible: boolean): Promise<void> {
  const sheet = await todaysSheet(actor)
  const others = sheet.habit.offers.filter((offer) => offer !== deed)
  sheet.habit.offers = isPossible ? [...others, deed] : others
  await saveSheet(actor, sheet)
}
