import { expect, test } from 'vitest'
import { createLog } from './log.ts'

function logged(fields: object, message = 'Something failed') {
  let written = ''
  const env = { SLACK_SIGNING_SECRET: 'pa"ss/word-1' }
  createLog({ logLevel: 'info', env }, { write: (line) => (written += line) }).error(fields, message)
  return JSON.parse(written)
}

test.each([
  ['signed with pa"ss/word-1', 'signed with [hidden]'],
  ['https://api.example.org/bot12:AB-c/getMe failed', 'https://api.example.org/bot[hidden]/getMe failed'],
  ['xoxb-1234-made-up is revoked', '[hidden] is revoked'],
  ['PATCH /webhooks/42/aW50ZXJhY3Rpb24/messages', 'PATCH /webhooks/42/[hidden]/messages'],
  ['postgres://ana:hun@ter2@db/cards', 'postgres://ana:[hidden]@db/cards'],
  ['redis://:hunter2@cache', 'redis://:[hidden]@cache'],
  ['wss://example.org/link?ticket=abc&app=1', 'wss://example.org/link?ticket=[hidden]&app=1'],
])('%s loses its secret wherever it stands', (text, expected) => {
  const line = logged({ err: new Error('outer', { cause: new Error(text) }), url: text }, text)
  expect([line.msg, line.url, line.err.cause.message]).toEqual([expected, expected, expected])
})

test('an error keeps its cause and its place, and loses the cards that it carries', () => {
  const carried = { detail: 'Key (front)=(Hund) exists', payload: { text: 'Hund' }, requestBody: { json: 'Hund' } }
  const { err } = logged({ err: Object.assign(new Error('duplicate key'), { code: '23505', ...carried }) })
  expect(err).toEqual({
    type: 'Error',
    message: 'duplicate key',
    code: '23505',
    stack: expect.stringContaining('log.test'),
  })
})

test.each([
  Object.assign(new Error('invalid input syntax for type bigint: "Hund"'), { code: '22P02' }),
  new SyntaxError(`Unexpected token 'H', "Hund" is not valid JSON`),
])('an error that quotes its input loses the quotation', (err) => {
  expect(JSON.stringify(logged({ err }))).not.toContain('Hund')
})
