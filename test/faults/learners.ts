import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import { createDeck, setStudyOptions } from '../../core/decks/decks.ts'
import { findOrCreateLearner } from '../../core/learners/begin-action.ts'
import { DEFAULT_LIMITS } from '../../core/limits.ts'
import { inScope } from '../../core/scope.ts'
import type { Database } from '../../db/connect.ts'
import { systemClock } from '../../lib/clock.ts'
import type { Rig, RigUser, SeenMessage } from '../platforms/rig.ts'
import { saveNotes } from '../setup/notes.ts'
import { numberedWords } from '../words.ts'
import { until, within } from './polling.ts'

const HABITS = { thinksMs: 400, waitsMs: 2000, repeats: 0.08, straggles: 0.08 }
const INSTALLATION = { limits: DEFAULT_LIMITS, timeZone: 'UTC', operators: [], voices: [] }

export type Reviewer = Awaited<ReturnType<typeof reviewer>>
export type Importer = Awaited<ReturnType<typeof importer>>

function latestOf(user: RigUser): SeenMessage | undefined {
  return user.messages().toSorted((a, b) => b.revision - a.revision)[0]
}

function payloadOf(message: SeenMessage | undefined, label: string) {
  return message?.buttons.find((button) => button.label.includes(label))?.payload
}

/** People do not learn whether the platform got their tap through. They only watch the chat. */
export function fire(act: Promise<unknown>) {
  act.catch(() => {})
}

/** Someone with many cards due, each of which one "Good" sends days away. So no card may ever have two reviews. */
export async function reviewer(db: Database, rig: Rig, cardCount: number, random: () => number) {
  const user = rig.user('Ana')
  const learnerId = await inScope({ db, clock: systemClock, installation: INSTALLATION }, async (scope) => {
    const actor = await findOrCreateLearner(scope, { ...user.account, name: 'Ana' })
    const deck = await createDeck(actor, { name: 'Words' })
    await setStudyOptions(actor, deck.id, { style: 'flip', directions: 'forward' })
    const pairs = numberedWords(cardCount).map((pair) => pair.split(' - '))
    await saveNotes(
      actor,
      deck.id,
      pairs.map(([front, back]) => ({ front, back })),
    )
    await sql`
      insert into memories (learner_id, note_id, slot, phase, step, stability, difficulty, reps, lapses, reviewed_at, due_at)
      select ${actor.learner.id}, id, 0, 'review', 0, 10, 5, 3, 0, now() - interval '12 days', now() - interval '2 days'
      from notes where deck_id = ${deck.id}`.execute(scope.tx)
    return actor.learner.id
  })
  const seen = new Set<string>()
  /** Fronts that were graded, and those among them after which a new card came. */
  const [graded, confirmed] = [new Set<string>(), new Set<string>()]
  const presses: [SeenMessage, string][] = []
  let awaited: string | undefined

  function look() {
    const message = latestOf(user)
    const front = /^Wort \d+$/m.exec(message?.text ?? '')?.[0]
    if (front && !seen.has(front)) {
      seen.add(front)
      if (awaited) confirmed.add(awaited)
      awaited = undefined
    }
    return { message, front }
  }

  async function step(wasAnswered: boolean) {
    const { message, front } = look()
    const grade = payloadOf(message, 'Good')
    const onward = ['Show answer', 'Keep going', 'Review more'].map((label) => payloadOf(message, label)).find(Boolean)
    const payload = wasAnswered || random() < 0.5 ? (grade ?? onward) : undefined
    if (!message || !payload) fire(user.command('review', ''))
    else {
      if (grade && front) {
        graded.add(front)
        awaited = front
      }
      fire(user.press(message, payload))
      if (random() < HABITS.repeats) fire(user.redeliver())
      // To the bot, an update that was overtaken is a press on a screen that has since moved on.
      if (random() < HABITS.straggles && presses.length > 0)
        fire(user.press(...presses.at(-1 - Math.floor(random() * presses.length))))
      if (grade) presses.splice(0, presses.push([message, grade]) - 3)
    }
    return within(HABITS.waitsMs, () => look().message?.revision !== message?.revision)
  }

  return {
    user,
    platform: rig.platform,
    learnerId,
    graded,
    confirmed,
    async studyUntil(signal: AbortSignal) {
      for (let wasAnswered = true; !signal.aborted; await sleep(HABITS.thinksMs)) wasAnswered = await step(wasAnswered)
    },
  }
}

/** Sends a word list, and again if it never reached the bot. */
export async function importer(db: Database, rig: Rig, cardCount: number) {
  const user = rig.user('Ben')
  const learner = db
    .selectFrom('accounts')
    .select('learnerId')
    .where((row) => row.and({ ...user.account }))
  const hasDraft = () => db.selectFrom('drafts').select('id').where('learnerId', '=', learner).executeTakeFirst()
  const notes = () =>
    db
      .selectFrom('notes')
      .innerJoin('decks', 'decks.id', 'deckId')
      .select('front')
      .where('ownerId', '=', learner)
      .execute()

  await until(`a file arrives on ${rig.platform}`, () => {
    fire(user.upload({ name: 'words.txt', bytes: Buffer.from(numberedWords(cardCount).join('\n')) }))
    return within(10_000, hasDraft)
  })
  return {
    cardCount,
    notes,
    async saves() {
      const preview = () => user.messages().findLast((message) => payloadOf(message, 'Save'))
      await until(`a preview comes on ${rig.platform}`, preview)
      const message = preview()
      for (let press = 0; press < 2; press++) fire(user.press(message, payloadOf(message, 'Save')))
      await until(`a deck is saved on ${rig.platform}`, async () => (await notes()).length > 0)
    },
  }
}
