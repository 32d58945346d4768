import { once } from 'node:events'
import { type IncomingMessage, request } from 'node:http'
import { expect, test } from 'vitest'
import { accountOf } from '../../../bots/web/chats.ts'
import { WEB_LIMITS } from '../../../bots/web/limits.ts'
import { serveLocalChat } from './serve.ts'

const ACT = JSON.stringify({
  id: crypto.randomUUID(),
  sender: { userId: '1', name: 'Ana' },
  inRoom: false,
  seen: 0,
  deed: { kind: 'write', text: 'hello' },
})

/** Unlike fetch, this can set `Host`. The connection always goes to the test's own server. */
async function statusOf(url: string, headers: Record<string, string>, body?: string) {
  const sent = request(url, { method: body === undefined ? 'GET' : 'POST', headers, agent: false }).end(body)
  const [response] = (await once(sent, 'response')) as [IncomingMessage]
  response.destroy()
  return response.statusCode
}

test('only loopback peers are served, and only the chat’s own routes are guarded', async () => {
  const { adapter, root } = await serveLocalChat()
  const peers = {
    '127.0.0.1': 200,
    '::1': 200,
    '::ffff:127.0.0.1': 200,
    '192.0.2.7': 403,
    '::ffff:192.0.2.7': 403,
    '': 403,
  }
  for (const [remoteAddress, status] of Object.entries(peers)) {
    for (const path of ['/', '/chat/setup']) {
      const bindings = { incoming: { socket: { remoteAddress } } }
      const response = await adapter().routes?.request(path, { headers: { host: 'localhost' } }, bindings)
      expect(response?.status, `${remoteAddress} ${path}`).toBe(status)
    }
  }
  expect(await statusOf(`${root}/healthz`, { host: 'bot.example', 'x-forwarded-for': '192.0.2.7' })).toBe(200)
})

test('other hosts, proxies and other sites are refused', async () => {
  const { root, events } = await serveLocalChat()
  const reads: [string, Record<string, string>, number][] = [
    ['/', { host: 'localhost:8080' }, 200],
    ['/', { host: '[::1]:8080' }, 200],
    ['/', { host: 'site.example' }, 403],
    ['/', { host: '127.0.0.1.site.example' }, 403],
    ['/', { 'x-forwarded-for': '192.0.2.7' }, 403],
    ['/', { forwarded: 'for=192.0.2.7' }, 403],
    ['/?start=a', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }, 200],
    ['/', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'iframe' }, 403],
    ['/chat/setup', { 'sec-fetch-site': 'same-site' }, 403],
    ['/chat/events?userId=1', { origin: 'http://site.example' }, 403],
    ['/chat/page/..%2Fguard.ts', {}, 404],
  ]
  for (const [path, headers, status] of reads) {
    expect(await statusOf(root + path, headers), `${path} ${JSON.stringify(headers)}`).toBe(status)
  }
  for (const origin of [undefined, 'null', 'http://site.example', 'http://127.0.0.1:1']) {
    expect(await statusOf(`${root}/chat/acts`, origin ? { origin } : {}, ACT), origin).toBe(403)
  }
  expect(events).toEqual([])
  expect(await statusOf(`${root}/chat/acts`, { origin: root }, ACT)).toBe(200)
})

test('bad and oversize requests are refused before the dialog hears of them', async () => {
  const { root, events } = await serveLocalChat()
  const post = (path: string, body: string, headers = {}) => statusOf(root + path, { origin: root, ...headers }, body)
  expect(await post('/chat/acts', '{')).toBe(400)
  expect(await post('/chat/acts', ACT.replace('"1"', '"room"'))).toBe(400)
  expect(await post('/chat/uploads', ACT)).toBe(400)
  expect(await post('/chat/acts', '', { 'content-length': String(WEB_LIMITS.actBytes + 1) })).toBe(413)
  expect(await post('/chat/uploads', '', { 'content-length': String(2 * WEB_LIMITS.uploadBytes) })).toBe(413)
  expect(events).toEqual([])
})

test('the page has a strict policy, and no stored file is served as something that could run', async () => {
  const { root, adapter, db } = await serveLocalChat()
  const policy = (await fetch(root)).headers.get('content-security-policy')
  expect(policy).toMatch(/default-src 'none'; script-src 'self';.*frame-ancestors 'none'/)

  const attachments = ['text/html', 'image/svg+xml', 'audio/ogg; codecs=opus'].map(
    (mimeType) => ({ kind: 'picture', name: 'file', mimeType, bytes: Buffer.from(mimeType) }) as const,
  )
  await adapter().send({ kind: 'account', account: accountOf('1') }, { lines: [], attachments }, { key: 'a' })
  const files = await db.selectFrom('webFiles').select('hash').orderBy('revision').execute()
  const responses = await Promise.all(files.map(({ hash }) => fetch(`${root}/chat/files/${hash}`)))
  const names = ['content-type', 'content-disposition', 'x-content-type-options', 'content-security-policy']
  expect(responses.map(({ headers }) => names.map((name) => headers.get(name)))).toEqual([
    ['application/octet-stream', 'attachment', 'nosniff', "default-src 'none'; sandbox"],
    ['application/octet-stream', 'attachment', 'nosniff', "default-src 'none'; sandbox"],
    ['audio/ogg', 'inline', 'nosniff', "default-src 'none'; sandbox"],
  ])

  const part = await fetch(`${root}/chat/files/${files[2]?.hash}`, { headers: { range: 'bytes=6-8' } })
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([206, 'bytes 6-8/22', 'ogg'])
})
