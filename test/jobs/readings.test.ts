import { expect, onTestFinished, test, vi } from 'vitest'
import { readDraft } from '../../core/importing/drafts/job-kinds.ts'
import { startTask } from '../../core/learners/outbox.ts'
import { DEFAULT_LIMITS } from '../../core/limits.ts'
import { acquireReader, releaseReader } from '../../core/readers/sandbox/warm-readers.ts'
import { inScope } from '../../core/scope.ts'
import { openBackend } from '../../jobs/bullmq/backend.ts'
import { defineTask } from '../../jobs/tasks/task.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { postOffice, turnstile } from './post-office.ts'

const PATIENCE = { timeout: 120_000 }
const list = (name, lines) => ({ name, bytes: Buffer.from(lines.join('\n')) })

/** Whichever file is read next gets a process that stands still until it is let go. */
function holdNextReader() {
  const reader = acquireReader(DEFAULT_LIMITS.readMemoryMb)
  releaseReader(reader, DEFAULT_LIMITS.readMemoryMb, { isReusable: true })
  reader.kill('SIGSTOP')
  const letGo = () => void reader.kill('SIGCONT')
  onTestFinished(letGo)
  return letGo
}

test('who must wait is told, others are served meanwhile, and each gets their own cards', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const letGo = holdNextReader()
  const opened = async () =>
    (await world.db.selectFrom('drafts').select('name').where('state', '=', 'open').execute()).map(({ name }) => name)

  for (const name of ['one.txt', 'two.txt']) await world.handled(() => ana.user.upload(list(name, ANIMALS)))
  const idle = world.untilIdle()
  await vi.waitUntil(() => ana.messages().some(({ text }) => text.includes('in the queue')), PATIENCE)

  await world.handled(() => ben.user.upload(list('colours.txt', ['rot - red', 'blau - blue'])))
  // With timers off, the relay waits for the jobs in hand, so the row is left for the watchdog to queue.
  await world.db.updateTable('outbox').set({ state: 'relayed' }).where('state', '=', 'waiting').execute()
  const queued = world.service().jobs.runUntilIdle()
  await vi.waitUntil(async () => (await opened()).includes('colours'), PATIENCE)
  expect((await opened()).length).toBeLessThan(3)

  letGo()
  await Promise.all([idle, queued])
  await world.passes({ seconds: 5 })
  expect(await opened()).toHaveLength(3)
  expect(ben.sees()).toContain('blau')
  expect(ben.sees()).not.toContain('Hund')
  expect(ana.messages().map(({ text }) => [text.includes('Hund'), text.includes('blau')])).toEqual([
    [true, false],
    [true, false],
  ])
})

async function officeWithReadings(count, work) {
  const office = await postOffice()
  const ticket = { owner: 'ana', sizeBytes: 1, isLong: false }
  const run = vi.fn(({ scheduler }) => scheduler.run(ticket, work))
  for (let draftId = 1; draftId <= count; draftId++)
    await inScope(office.core, (scope) => startTask(scope, readDraft, { draftId, attempt: 1 }))
  return { office, run, tasks: [defineTask(readDraft, { run })] }
}

test('files that wait hold up no export, and are left to the next process when this one stops', async () => {
  const reading = turnstile()
  const { office, run, tasks } = await officeWithReadings(4, reading.pass)
  const exporting = { name: 'export', schema: readDraft.schema, lane: 'files' }
  await inScope(office.core, (scope) => startTask(scope, exporting, { draftId: 1, attempt: 1 }))
  const first = await office.worker({ tasks: [...tasks, defineTask(exporting, { run: async () => {} })] })
  await first.start()
  await expect.poll(office.states, PATIENCE).toEqual(['begun', 'begun', 'begun', 'begun', 'done'])
  await vi.waitUntil(() => run.mock.calls.length === 4, PATIENCE)

  const stopped = first.stop()
  const count = async (state) => (await office.states()).filter((each) => each === state).length
  await expect.poll(() => count('waiting'), PATIENCE).toBe(3)
  reading.open()
  await stopped
  await office.runOut(await office.worker({ tasks }))
  expect(await office.db.selectFrom('outbox').select(['state', 'attempts']).execute()).toEqual(
    Array(5).fill({ state: 'done', attempts: 0 }),
  )
})

test('a reading that 0.1.0 left in the queue `files` is done, and only once', async () => {
  const { office, run, tasks } = await officeWithReadings(1, async () => {})
  const { id } = await office.db.updateTable('outbox').set({ state: 'relayed' }).returning('id').executeTakeFirst()
  const backend = await openBackend({ databaseUrl: office.url }, () => {})
  const queue = backend.queue('files')
  onTestFinished(() => queue.close().then(backend.close))
  await queue.add(readDraft.name, { id, turn: 0 }, { jobId: `outbox-${id}-0` })

  await (await office.worker({ tasks })).start()
  await expect.poll(() => queue.getJobCountByTypes('completed'), PATIENCE).toBe(1)
  await expect.poll(office.states, PATIENCE).toEqual(['done'])
  expect(run).toHaveBeenCalledTimes(1)
})
