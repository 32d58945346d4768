import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { notify, type Recipient, startTask, type TaskKind } from '../../core/learners/outbox.ts'
import { inScope } from '../../core/scope.ts'
import { pruneOutbox } from '../../jobs/outbox/prune.ts'
import { TASK_TRIES } from '../../jobs/outbox/run-task.ts'
import { defineTask, type TaskContext, type TaskHandler } from '../../jobs/tasks/task.ts'
import { postOffice, reminder, result, turnstile } from './post-office.ts'

const reading: TaskKind<string> = { name: 'read', schema: z.string(), lane: 'files' }

async function officeThatReads(handler: TaskHandler<string>) {
  const office = await postOffice()
  const tasks = [defineTask(reading, handler)]
  const asker = { ...(await office.person('ana')), message: 'status' }
  await inScope(office.core, (scope) => startTask(scope, reading, 'words.pdf', { asker }))
  return { office, asker, tasks, jobs: await office.worker({ tasks }) }
}

function tell({ core, asker }: TaskContext, text: string) {
  return inScope(core, (scope) => notify(scope, asker as Recipient, result, text))
}

test('a task is tried again, and after the last try the asker is told in their message', async () => {
  const run = vi.fn<TaskHandler<string>['run']>().mockRejectedValue(new Error('download failed'))
  const { office, asker, jobs } = await officeThatReads({ run, failed: (context, file) => tell(context, `no ${file}`) })
  await office.runOut(jobs)
  expect(run).toHaveBeenCalledTimes(TASK_TRIES)
  expect(run.mock.calls[0]).toMatchObject([{ asker, adapter: { platform: 'telegram' } }, 'words.pdf'])
  expect(office.tries).toMatchObject([{ text: 'no words.pdf', replace: 'status', atMs: 35_000 }])
  expect(await office.states()).toEqual(['failed', 'done'])
})

test('a task that keeps killing its process is given up, and the asker is told', async () => {
  const run = vi.fn()
  const { office, jobs } = await officeThatReads({ run, failed: (context) => tell(context, 'sorry') })
  await office.db
    .updateTable('outbox')
    .set({ state: 'begun', attempts: TASK_TRIES - 1 })
    .execute()
  office.clock.advance({ minutes: 1 })
  await jobs.runUntilIdle()
  expect(run).not.toHaveBeenCalled()
  expect(office.texts()).toEqual(['sorry'])
})

test('progress is throttled, and the result waits for an edit that is still on its way', async () => {
  const slowEdit = turnstile()
  const { office, jobs } = await officeThatReads({
    async run(context) {
      for (const page of [1, 2, 3]) context.progress(result, `page ${page}`)
      await tell(context, 'read')
    },
  })
  office.onSend(({ text }) => (text === 'page 1' ? slowEdit.pass() : undefined))
  await jobs.start()
  await slowEdit.reached
  const resultRow = office.db.selectFrom('outbox').select('turn').where('kind', '=', 'result')
  await vi.waitFor(async () => expect(await resultRow.execute()).toEqual([{ turn: 1 }]), 30_000)
  slowEdit.open()
  await jobs.runUntilIdle()
  await office.runOut(jobs)
  // The relay runs by itself too, and may have the row in hand.
  await expect.poll(office.texts, { timeout: 30_000 }).toHaveLength(2)
  expect(office.tries).toMatchObject([
    { text: 'page 1', replace: 'status' },
    { text: 'read', replace: 'status' },
  ])
})

test('a long task is not taken for stranded', async () => {
  const working = turnstile()
  const run = vi.fn(working.pass)
  const { office, jobs, tasks } = await officeThatReads({ run })
  const first = jobs.runUntilIdle()
  await working.reached
  office.clock.advance({ minutes: 10 })
  const vouched = jobs.runUntilIdle()
  const row = office.db.selectFrom('outbox').select(['state', 'turn', 'nextAt'])
  const inHand = [{ state: 'begun', turn: 0, nextAt: office.clock.now() }]
  await vi.waitFor(async () => expect(await row.execute()).toEqual(inHand), 30_000)
  await (await office.worker({ tasks })).runUntilIdle()
  expect(await row.execute()).toEqual(inHand)
  working.open()
  await Promise.all([first, vouched])
  expect(run).toHaveBeenCalledTimes(1)
})

test('pruning forgets what is finished or expired, and keeps what is still to do', async () => {
  const { office, asker, jobs } = await officeThatReads({ run: async () => {} })
  await office.tell(asker, reminder, 'sent')
  await office.tell(await office.person('ben', 'discord'), reminder, 'its platform is off')
  await office.db.insertInto('seenUpdates').values({ platform: 'web', id: '1', seenAt: office.clock.now() }).execute()
  await office.runOut(jobs)
  await inScope(office.core, (scope) => startTask(scope, reading, 'later', { notBefore: new Date('2027-01-01') }))

  office.clock.advance({ days: 2 })
  await pruneOutbox(office.core)
  expect(await office.states()).toEqual(['done', 'done', 'dropped', 'waiting'])
  expect(await office.db.selectFrom('seenUpdates').select('id').execute()).toHaveLength(1)
  office.clock.advance({ days: 11 })
  await pruneOutbox(office.core)
  expect(await office.states()).toEqual(['waiting'])
  expect(await office.db.selectFrom('seenUpdates').select('id').execute()).toEqual([])
  expect(await office.db.selectFrom('paceGates').select('key').execute()).toEqual([])
})
