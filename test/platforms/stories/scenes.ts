import { setReminder } from '../../../core/habits/reminders/settings.ts'
import type { Platform } from '../../../core/learners/identity.ts'
import { changeMemories } from '../../../core/scheduling/memories.ts'
import type { NoteId } from '../../../db/ids.ts'
import { type Learner, PLATFORMS, startWorld, type World, type WorldOptions } from '../../world.ts'
import { startSlackRig } from '../slack/rig.ts'
import { startTelegramRig } from '../telegram/rig.ts'

export interface Setting {
  readonly world: World
  readonly platform: Platform
  /** Someone new on the platform whose turn it is. */
  person(name: string): Learner
}

/** Events come by long polling and sockets, or else as requests to the product's own server. */
export type Transport = 'sockets' | 'webhooks'
export const TRANSPORTS: Transport[] = ['sockets', 'webhooks']

export async function rigsFor(transport: Transport): Promise<NonNullable<WorldOptions['on']>> {
  if (transport === 'sockets') return [...PLATFORMS]
  return [await startTelegramRig({ webhook: true }), await startSlackRig({ mode: 'http' })]
}

/** Tells one story on each platform in turn, in one running product. */
export async function onEachPlatform(story: (setting: Setting) => Promise<void>, transport: Transport = 'sockets') {
  const on = await rigsFor(transport)
  const world = await startWorld({ on })
  for (const platform of on.map((rig) => (typeof rig === 'string' ? rig : rig.platform))) {
    await story({ world, platform, person: (name) => world.person(name, { on: platform }) }).catch((error: Error) => {
      error.message = `On ${platform}: ${error.message}`
      throw error
    })
  }
}

/** The ratings that count, oldest first. */
export function ratingsOf(person: Learner) {
  return person.acts(async ({ tx, learner }) => {
    const reviews = tx.selectFrom('reviews').select('rating').where('learnerId', '=', learner.id).orderBy('id')
    return (await reviews.execute()).map(({ rating }) => rating)
  })
}

/** As if the cards had been learned long ago and were overdue. */
export function makeDue(person: Learner, noteIds: NoteId[]) {
  const at = new Date('2026-02-01T12:00:00Z')
  const state = { step: 0, stability: 5, difficulty: 5, reps: 3, lapses: 0, hold: null }
  const after = { ...state, phase: 'review', reviewedAt: at, dueAt: new Date('2026-02-06T12:00:00Z') } as const
  const change = { slot: 0, change: 'resume', source: 'import', before: undefined, after, at } as const
  return person.acts((actor) =>
    changeMemories(
      actor,
      noteIds.map((noteId) => ({ ...change, noteId })),
    ),
  )
}

/** Asks for the daily quiz at 18:00. */
export function setDailyQuiz(person: Learner) {
  return person.acts((actor) => setReminder(actor, 18 * 60))
}
