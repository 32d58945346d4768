import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { MINUTE_MS } from '../../lib/clock.ts'
import { seededRandom, shuffled } from '../../lib/random.ts'
import { needsProgram } from '../needs.ts'
import { FAULTS_IN_JOBS, OTHER_FAULTS } from './faults.ts'
import { startInstallation } from './installation.ts'
import * as invariants from './invariants.ts'
import { type Importer, type Reviewer, reviewer } from './learners.ts'
import { PLATFORM_FAULTS } from './platform-faults.ts'
import { until } from './polling.ts'

// While the bots are dead, every tap waits on the Slack emulator for its socket.
setMaxListeners(100)

const SIZES = {
  short: { rounds: 1, reviewersEach: 2, cards: 300, longestCalmMs: 500, limitMs: 8 * MINUTE_MS },
  long: { rounds: 6, reviewersEach: 4, cards: 3000, longestCalmMs: 3000, limitMs: 45 * MINUTE_MS },
}
const size = import.meta.env.MODE === 'long' ? SIZES.long : SIZES.short
const seed = Number(process.env.SEED ?? 1)
const only = new RegExp(process.env.ONLY ?? '')
const redisProgram = needsProgram('redis-server')

/** What is logged while a server is away is expected. These are not. */
const ALARMING = /"level":"fatal"|An action failed|nobody was listening|did not stop cleanly/

const tell = (line: string) => console.log(`${(performance.now() / 1000).toFixed(1).padStart(6)} s  ${line}`)

async function everyoneGetsOn(reviewers: Reviewer[]) {
  const before = reviewers.map(({ confirmed }) => confirmed.size)
  for (const [at, { confirmed, platform }] of reviewers.entries()) {
    await until(`a learner on ${platform} gets on`, () => confirmed.size > before[at])
  }
}

test.skipIf(!redisProgram)(`nothing is lost when things die (seed ${seed})`, { timeout: size.limitMs }, async () => {
  const random = seededRandom(seed)
  const site = await startInstallation(redisProgram)
  const { db, rigs } = site
  onTestFailed(() =>
    console.log(
      site
        .logged()
        .map((line) => line.slice(0, 600))
        .join('\n'),
    ),
  )
  await until('everything has started', site.isWhole)

  const reviewers: Reviewer[] = []
  for (const rig of Array(size.reviewersEach).fill(rigs).flat()) {
    reviewers.push(await reviewer(db, rig, size.cards, seededRandom(seed, reviewers.length)))
  }
  const ending = new AbortController()
  onTestFinished(() => ending.abort())
  const studying = Promise.all(reviewers.map((each) => each.studyUntil(ending.signal)))
  await everyoneGetsOn(reviewers)

  const importers: Importer[] = []
  const weeks: number[] = []
  for (let round = 0; round < size.rounds; round++) {
    const others = shuffled(Object.entries({ ...OTHER_FAULTS, ...PLATFORM_FAULTS }), random)
    for (const [name, fault] of [...Object.entries(FAULTS_IN_JOBS), ...others].filter(([name]) => only.test(name))) {
      tell(name)
      await fault({ site, random, round, importers, weeks })
      await sleep(random() * size.longestCalmMs)
      await until(`the service has recovered from "${name}"`, site.isWhole)
    }
    await everyoneGetsOn(reviewers)
    const ahead = await Promise.all(rigs.map(invariants.floodSlowsOnlyItsSender))
    tell(`bystanders were answered after ${ahead.join(', ')} replies to a flood`)
    await Promise.all(importers.slice(-rigs.length - 1).map((each) => each.saves()))
    await invariants.leaguesClosedOnce(db, weeks.length)
  }
  ending.abort()
  await studying

  await invariants.outboxEmpties(db)
  const ends = await Promise.all([...site.bots, ...site.workers].map((each) => each.stop()))
  expect(ends.map(({ code }) => code)).toEqual([0, 0, 0, 0])

  for (const each of reviewers) await invariants.answersAreStoredOnce(db, each)
  for (const { notes, cardCount } of importers) expect(await notes()).toHaveLength(cardCount)
  await invariants.xpEqualsTheLedger(db)
  expect(site.logged().filter((line) => ALARMING.test(line))).toEqual([])
  tell(`${reviewers.reduce((sum, { confirmed }) => sum + confirmed.size, 0)} confirmed answers are each stored once`)
})
