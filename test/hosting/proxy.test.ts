import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { createServer as createTlsServer } from 'node:tls'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { readSettings } from '../../app/settings.ts'
import { proxyFor, targetOf } from '../../lib/proxy/rules.ts'
import { useProxy } from '../../lib/proxy/use-proxy.ts'
import { deckhand, scratchFolder } from '../app/process.ts'
import { card, modelOnLoopback } from '../assistant/model-server.ts'
import { OLLAMA, simulatedModel } from '../assistant/simulated-model.ts'
import { needsProgram } from '../needs.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { reusedDatabase } from '../setup/reused-database.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { loopbackProxy } from './proxy-server.ts'
import { certificateFor, listen, splice } from './servers.ts'

const openssl = needsProgram('openssl')

test.each([
  ['', 'https://api.example.org', true],
  ['', 'wss://gateway.example.org', true],
  ['', 'http://localhost:11434', false],
  ['*', 'https://api.example.org', false],
  ['other.org, .Example.org', 'https://api.example.org', false],
  ['example.org', 'https://example.org', false],
  ['example.org', 'https://notexample.org', true],
  ['example.org:8443', 'https://example.org', true],
  ['example.org:443', 'https://example.org', false],
  ['10.0.0.0/8', 'https://10.1.2.3', false],
  ['10.0.0.0/8,10.0.0.0/99', 'https://11.1.2.3', true],
  ['fd00::1', 'https://[fd00::1]:8443', false],
  ['', 'https://[fd00::1]:8443', true],
  ['', 'https://localhost:8443', false],
  ['', 'https://127.0.0.1:8443', false],
  ['', 'https://[::1]:8443', false],
])('with HTTPS_PROXY and NO_PROXY=%s, whether %s is proxied is %s', (NO_PROXY, url, isProxied) => {
  const { proxy } = readSettings({ HTTPS_PROXY: 'proxy:3128', NO_PROXY })
  expect(proxyFor(proxy, targetOf(url))).toBe(isProxied ? 'http://proxy:3128' : undefined)
})

test('each platform’s calls, socket and downloads go through the proxy, and the model’s unless NO_PROXY names it', async () => {
  const proxy = await loopbackProxy()
  const [model, direct] = [await modelOnLoopback(), await modelOnLoopback()]
  const platforms = ['telegram', 'discord', 'slack'] as const
  const env = { HTTP_PROXY: proxy.url, NO_PROXY: new URL(direct.env.OPENAI_BASE_URL).host, ...model.env }
  const world = await startWorld({ on: [...platforms], env })
  for (const on of platforms) {
    const ana = world.person('Ana', { on })
    await ana.sends({ name: 'animals.txt', bytes: Buffer.from(ANIMALS.join('\n')) })
    expect(ana.canTap('Save'), on).toBe(true)
  }
  model.says({ cards: [card('der Hund - dog')] })
  await world.person('Ben').says('/generate pets in German')
  await fetch(direct.env.OPENAI_BASE_URL)

  const requests = proxy.tunnels.flatMap(({ sent }) => sent.match(/(GET|POST|PUT|PATCH) \S+/g) ?? []).join('\n')
  for (const call of [/getUpdates/, /v10\/channels/, /api\/chat\.postMessage/, /chat\/completions/]) {
    expect(requests).toMatch(call)
  }
  expect(requests.match(/GET \/(file|attachments|files-pri)\//g)).toHaveLength(3)
  expect(proxy.tunnels.filter(({ sent }) => /upgrade: websocket/i.test(sent))).toHaveLength(2)
  expect(direct.requests).toHaveLength(1)
  expect(proxy.tunnels.map(({ port }) => port)).not.toContain(new URL(direct.env.OPENAI_BASE_URL).port)
})

test.skipIf(!openssl)(
  'over HTTPS_PROXY, certificates are checked, a refusal is named, and the doctor sends',
  async () => {
    const proxy = await loopbackProxy()
    const { cert, key } = certificateFor(openssl, 'IP:127.0.0.1')
    async function overTls(root: string) {
      const { port, pathname } = new URL(root)
      const options = { cert: readFileSync(cert), key: readFileSync(key) }
      const front = createTlsServer(options, (client) => splice(client, connect(Number(port), '127.0.0.1')))
      return `https://127.0.0.1:${await listen(front)}${pathname}`.replace(/\/$/, '')
    }
    const [telegram, model] = [await startTelegramRig(), await simulatedModel(OLLAMA, () => ({ colour: 'red' }))]
    onTestFinished(telegram.close)
    const TELEGRAM_API_ROOT = await overTls(telegram.env.TELEGRAM_API_ROOT)

    await useProxy(readSettings({ HTTPS_PROXY: proxy.url }).proxy)
    const [untrusted] = await once(new WebSocket(TELEGRAM_API_ROOT.replace('https', 'wss')), 'error')
    expect([untrusted.code, proxy.tunnels.length]).toEqual(['DEPTH_ZERO_SELF_SIGNED_CERT', 1])
    const failures: string[] = []
    await useProxy(readSettings({ HTTPS_PROXY: proxy.address }).proxy, ({ message }) => failures.push(message))
    await expect(fetch(TELEGRAM_API_ROOT)).rejects.toMatchObject({ cause: { code: 'ERR_PROXY_TUNNEL' } })
    expect(failures).toEqual([expect.stringContaining('407 Proxy Authentication Required')])

    const ana = telegram.user('Ana')
    const env = {
      ...telegram.env,
      TELEGRAM_API_ROOT,
      OPENAI_BASE_URL: await overTls(model.env.OPENAI_BASE_URL),
      DATABASE_URL: (await reusedDatabase()).url,
      HTTPS_PROXY: proxy.url,
      SPEECH: 'off',
      AI_VISION_MODEL: 'off',
      AI_TRANSCRIPTION_MODEL: 'off',
      NODE_EXTRA_CA_CERTS: cert,
    }
    const { code, stdout } = await deckhand(`doctor --send telegram:${ana.account.userId}`, await scratchFolder(), env)
      .ended
    // Ana has never written to the bot, so the first sample is refused, and the paced rest is not waited for.
    expect([code, stdout.match(/^FAIL.*/gm)]).toEqual([1, [expect.stringMatching(/Sending text.*can't initiate/)]])
    expect(stdout).toContain(`The proxy refused no call (https by ${proxy.address})`)
    const reached = proxy.tunnels.slice(1).map(({ port }) => port)
    expect(new Set(reached)).toEqual(new Set([TELEGRAM_API_ROOT, env.OPENAI_BASE_URL].map((url) => new URL(url).port)))
  },
)
