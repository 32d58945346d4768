import { expect, test } from 'vitest'
import { postOffice, reminder, result } from './post-office.ts'

test('a notice is sent once, and the chat it went to is kept for the next', async () => {
  const office = await postOffice()
  const [jobs, ana] = [await office.worker(), await office.person('ana')]
  await office.tell(ana, result, 'first')
  await jobs.runUntilIdle()
  await office.tell({ ...ana, message: 'm1' }, result, 'second')
  await office.tell(ana, result, 'lapsed')
  await office.runOut(jobs)
  expect(office.tries).toMatchObject([
    { text: 'first', chatId: undefined, replace: undefined },
    { text: 'second', chatId: 'chat-ana', replace: 'm1' },
  ])
  expect(await office.states()).toEqual(['done', 'done', 'dropped'])
})

test('each workspace and each chat has its own pace, and a reply waits for neither', async () => {
  const office = await postOffice()
  const jobs = await office.worker()
  const [ana, ben] = [await office.person('ana', 'slack', 'T1'), await office.person('ben', 'slack', 'T1')]
  await office.tell(ana, reminder, 'ana 1')
  await office.tell(ana, reminder, 'ana 2')
  await office.tell(ben, reminder, 'ben')
  await office.tell(await office.person('cleo', 'slack', 'T2'), reminder, 'cleo')
  await office.tell(ben, result, 'reply')
  await office.runOut(jobs)
  const times = Object.fromEntries(office.tries.map(({ text, atMs }) => [text, atMs]))
  expect(times).toEqual({ 'ana 1': 0, ben: 100, 'ana 2': 1000, cleo: 0, reply: 0 })
})

test('sends held up by an outage keep their pace afterwards, and a reminder hours late is dropped', async () => {
  const office = await postOffice()
  const jobs = await office.worker()
  for (const name of ['ana', 'ben', 'cleo', 'dev']) await office.tell(await office.person(name), reminder, name)
  await jobs.runUntilIdle()
  office.clock.advance({ minutes: 1 })
  await office.runOut(jobs)
  expect(office.tries.map(({ atMs }) => atMs)).toEqual([0, 60_000, 60_100, 60_200])

  const eve = await office.person('eve')
  await office.tell(eve, reminder, 'too late')
  await office.tell(eve, result, 'still wanted')
  office.clock.advance({ hours: 3 })
  await office.runOut(jobs)
  expect(office.texts().slice(4)).toEqual(['still wanted'])
})

test.each([
  { everywhere: true, othersAtMs: 30_000 },
  { everywhere: false, othersAtMs: 0 },
])('told to wait (everywhere: $everywhere), it waits as told', async ({ everywhere, othersAtMs }) => {
  const office = await postOffice()
  const [jobs, ana] = [await office.worker(), await office.person('ana')]
  office.onSend(() => (office.tries.length === 1 ? { kind: 'wait', afterMs: 30_000, everywhere } : undefined))
  await office.tell(ana, reminder, 'refused')
  await jobs.runUntilIdle()
  await office.tell(ana, result, 'same chat')
  await office.tell(await office.person('ben'), result, 'other chat')
  await office.tell(await office.person('cleo', 'slack'), result, 'other platform')
  await office.runOut(jobs)
  expect(Object.fromEntries(office.tries.slice(1).map(({ text, atMs }) => [text, atMs]))).toEqual({
    refused: 30_000,
    'same chat': 30_000,
    'other chat': othersAtMs,
    'other platform': 0,
  })
})

test('a passing fault backs off, under the same key, until the notice expires', async () => {
  const office = await postOffice()
  office.onSend(() => ({ kind: 'retry', cause: '502' }))
  await office.tell(await office.person('ana'), reminder, 'hello')
  await office.runOut(await office.worker())
  const seconds = office.tries.map(({ atMs }) => atMs / 1000)
  expect(seconds).toEqual([0, 5, 15, 35, 75, 155, 315, 635, 1235, 1835, 2435, 3035])
  expect(new Set(office.tries.map(({ key }) => key)).size).toBe(1)
  expect(await office.states()).toEqual(['dropped'])
})

test('when the outcome is unknown, a reminder is dropped and a result is sent again, but not for ever', async () => {
  const office = await postOffice()
  office.onSend(({ text }) => {
    if (text === 'thrown') throw new Error('socket hang up')
    return text === 'result' && office.clock.now().getSeconds() > 0 ? undefined : { kind: 'unsure', cause: 'reset' }
  })
  await office.tell(await office.person('ana'), reminder, 'reminder')
  await office.tell(await office.person('ben'), result, 'result')
  await office.tell(await office.person('cleo'), result, 'thrown')
  await office.runOut(await office.worker())
  expect(office.texts().sort()).toEqual(['reminder', 'result', 'result', 'thrown', 'thrown', 'thrown'])
  expect(await office.states()).toEqual(['dropped', 'done', 'dropped'])
})

test('a notice that the platform rejects, or that cannot be worded, fails alone', async () => {
  const office = await postOffice()
  const ana = await office.person('ana')
  office.onSend(({ text }) => (text === 'bad' ? { kind: 'rejected', cause: '400' } : undefined))
  for (const text of ['bad', 'broken', 'good']) await office.tell(ana, result, text)
  await office.runOut(await office.worker())
  expect(office.texts().sort()).toEqual(['bad', 'good'])
  expect(await office.states()).toEqual(['failed', 'failed', 'done'])
})
