import { expect, test } from 'vitest'
import { testDatabase } from '../../setup/database.ts'
import { last, REPLACE, screen, slack, slackUnstarted } from './harness.ts'
import { eventCallback } from './payloads.ts'
import { APP, HOME_TEAM } from './state.ts'

async function installed(env?: Record<string, string>) {
  const { db } = await testDatabase()
  const world = await slack({ mode: 'oauth', db, env })
  const rows = () => db.selectFrom('slackInstallations').selectAll().orderBy('teamId').execute()
  return { ...world, db, rows }
}

test('each workspace is answered with its own token, which only the right key can read', async () => {
  const { rig, ana, db, rows, after, replies, adapter } = await installed({ PUBLIC_URL: 'https://example.org/' })
  const ben = rig.user('Ben', { workspace: 'T0OTHER' })
  replies(({ sender }, responder) => responder.show(screen(`${sender?.name} of ${sender?.workspace}`), REPLACE))
  await after(() => ana.say('hello'))
  await after(() => ben.say('hello'))

  expect([ana, ben].map((user) => last(user.messages()).text)).toEqual(['Ana of T0HOME', 'Ben of T0OTHER'])
  expect((await rows()).map((row) => row.sealedToken.includes('xoxb'))).toEqual([false, false])
  expect((await adapter.checkup()).filter(({ ok }) => !ok)).toEqual([])

  const rekeyed = await slackUnstarted({ mode: 'oauth', db, env: { SLACK_TOKEN_KEY: 'k'.repeat(32) } })
  expect(last(await rekeyed.adapter.checkup())).toMatchObject({
    ok: false,
    remedy: expect.stringContaining('SLACK_TOKEN_KEY'),
  })
  const to = { kind: 'account', account: ana.account } as const
  expect(await rekeyed.adapter.send(to, screen('Hi'), { key: 'k' })).toMatchObject({ kind: 'retry' })
})

test('an install is finished only by the browser that began it, within ten minutes', async () => {
  const { httpRoot, rows, clock, count } = await installed()
  const begin = async () => {
    const { headers } = await fetch(`${httpRoot}/slack/install`, { redirect: 'manual' })
    const consent = await fetch(`${headers.get('location')}&team=T0OTHER`)
    return { ...((await consent.json()) as object), cookie: headers.get('set-cookie')?.split(';')[0] ?? '' }
  }
  const finish = async ({ cookie = '', ...query }: Record<string, string>) => {
    const url = `${httpRoot}/slack/oauth_redirect?${new URLSearchParams(query)}`
    return (await fetch(url, { headers: { cookie }, redirect: 'manual' })).status
  }
  const [mine, theirs] = [await begin(), await begin()]

  const inGerman = await fetch(`${httpRoot}/slack/oauth_redirect`, { headers: { 'accept-language': 'de-AT,en;q=0.5' } })
  expect(await inGerman.text()).toBe('install-expired (de-AT)\ninstall-again (de-AT) /slack/install')
  expect(await finish({ ...mine, cookie: '' })).toBe(400)
  expect(await finish({ ...mine, cookie: theirs.cookie })).toBe(400)
  expect(await finish({ ...mine, state: 'made-up', cookie: 'slack_install=made-up' })).toBe(400)
  expect(await finish({ ...mine, code: '', error: 'access_denied' })).toBe(200)
  expect(count('oauth.v2.access')).toBe(1)
  expect(await finish({ ...mine, code: 'made-up' })).toBe(502)
  expect(await rows()).toHaveLength(1)

  expect(await finish(mine)).toBe(302)
  clock.advance({ minutes: 11 })
  expect(await finish(theirs)).toBe(400)
})

test('an uninstall or a revoked token deletes the token, unless the app has been installed again since', async () => {
  const { rig, ana, rows, changes, adapter } = await installed()
  const tell = async (event: object) => (await rig.deliver(eventCallback(rig.state, HOME_TEAM, event), HOME_TEAM)).ack

  for (const event of [{ type: 'app_uninstalled' }, { type: 'tokens_revoked', tokens: { bot: [APP.botUser] } }]) {
    for (const grant of rig.state.grants.values()) grant.isRevoked = true
    await tell(event)
    expect(await rows()).toEqual([])
    expect(changes.splice(0)).toEqual([{ kind: 'uninstalled', platform: 'slack', workspace: HOME_TEAM }])
    const outcome = await adapter.send({ kind: 'account', account: ana.account }, screen('Hi'), { key: 'k' })
    expect(outcome).toEqual({ kind: 'gone', cause: 'not_installed' })

    await rig.install(HOME_TEAM)
    await tell(event)
    expect([(await rows()).length, changes]).toEqual([1, []])
  }
})

test('a token that would expire, or that belongs to no workspace, is not installed and fails the check-up', async () => {
  const { rig, rows, adapter } = await installed()
  await rig.install(HOME_TEAM)
  for (const [setting, page, finding] of [
    ['rotatesTokens', 'token rotation', 'expires'],
    ['isOrgWide', 'install-one-workspace', 'organisation'],
  ] as const) {
    rig.state.app[setting] = true
    expect(await (await rig.install('T0OTHER')).text()).toContain(page)
    expect((await rows()).map(({ teamId }) => teamId)).toEqual([HOME_TEAM])
    expect(last(await adapter.checkup())).toMatchObject({ ok: false, text: expect.stringContaining(finding) })
    rig.state.app[setting] = false
  }
})
