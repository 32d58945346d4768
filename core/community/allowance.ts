import { tally } from '../habits/sheet.ts'
import { saveSheet, todaysSheet } from '../habits/sheet-store.ts'
import type { Actor } from '../learners/learner.ts'

type Writing = 'posts' | 'comments'

/** Kept in the day's tallies, so that deleting what was written gives nothing back. */
export async function writtenToday(actor: Actor, kind: Writing): Promise<number> {
  return (await todaysSheet(actor)).tallies[kind] ?? 0
}

export async function countWriting(actor: Actor, kind: Writing): Promise<void> {
  const sheet = await todaysSheet(actor)
  tally(sheet, { [kind]: 1 })
  await saveSheet(actor, sheet)
}
