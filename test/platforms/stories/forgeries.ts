import { expect, test } from 'vitest'
import { MINUTE_MS } from '../../../lib/clock.ts'
import { startWorld } from '../../world.ts'
import { APP } from '../slack/state.ts'
import { signatureHeaders } from '../slack/transports.ts'
import { rigsFor } from './scenes.ts'

// Discord has no story here: its events come only down the connection that the bot itself opened.

test('a request without the right secret or signature is turned away, and the same request with it is served', async () => {
  const world = await startWorld({ on: [...(await rigsFor('webhooks')), 'web'] })
  const post = async (path: string, body: string, headers: Record<string, string>) =>
    (await fetch(new URL(path, world.service().url), { method: 'POST', body, headers })).status
  const handled = () => world.db.selectFrom('seenUpdates').select('id').execute()

  const ana = world.person('Ana')
  await ana.says('/start')
  const id = Number(ana.user.account.userId)
  const from = { id, is_bot: false, first_name: 'Ana' }
  const message = { message_id: 1, date: 1, from, chat: { id, type: 'private' }, text: 'hello' }
  const toTelegram = (secret?: string) =>
    post('/telegram/webhook', JSON.stringify({ update_id: 777, message }), {
      ...(secret !== undefined && { 'x-telegram-bot-api-secret-token': secret }),
    })
  const secret = world.rig('telegram').env.TELEGRAM_WEBHOOK_SECRET
  for (const wrong of [undefined, '', `${secret}x`]) expect(await toTelegram(wrong)).toBe(401)

  const challenge = JSON.stringify({ type: 'url_verification', challenge: 'x' })
  const toSlack = (headers: Record<string, string>) => post('/slack/events', challenge, headers)
  for (const wrong of [
    {},
    signatureHeaders(challenge, 'another secret'),
    signatureHeaders('another body'),
    signatureHeaders(challenge, APP.signingSecret, Date.now() - 6 * MINUTE_MS),
  ]) {
    expect(await toSlack(wrong)).toBe(401)
  }

  const sender = { userId: '1', name: 'Ana' }
  const act = JSON.stringify({ id: crypto.randomUUID(), sender, inRoom: false, seen: 0, deed: { kind: 'greet' } })
  const toLocalChat = (origin: string) => post('/chat/acts', act, { origin })
  expect(await toLocalChat('https://elsewhere.invalid')).toBe(403)
  expect(await handled()).toHaveLength(1)

  expect(await toSlack(signatureHeaders(challenge))).toBe(200)
  expect(await toLocalChat(new URL(world.service().url).origin)).toBe(200)
  expect(await toTelegram(secret)).toBe(200)
  expect(await handled()).toHaveLength(3)
})
