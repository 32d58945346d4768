import { randomBytes } from 'node:crypto'
import { type Context, Hono } from 'hono'
import { deleteCookie, getSignedCookie, setSignedCookie } from 'hono/cookie'
import { MINUTE_MS, SECOND_MS } from '../../lib/clock.ts'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import type { Phrase } from '../dialog/contract/port.ts'
import { webApi } from './api.ts'
import { causeOf } from './errors.ts'
import { saveInstallation } from './installations.ts'
import { PATHS, SCOPES } from './manifest.ts'
import type { OAuthSettings } from './settings.ts'

const STATE = { cookie: 'slack_install', lifeMs: 10 * MINUTE_MS }

/** "Add to Slack". The state sits in a signed cookie, so only the browser that began an install can finish it. */
export function oauthRoutes(apiRoot: string, oauth: OAuthSettings, deps: AdapterDeps): Hono {
  const { clock, dialog, log } = deps
  const redirect = oauth.publicUrl ? { redirect_uri: oauth.publicUrl + PATHS.redirect } : undefined
  const slackPage = (path: string, query: Record<string, string>) =>
    new URL(`${path}?${new URLSearchParams(query)}`, apiRoot).href

  function startAgain(c: Context, why: Phrase, cause?: string): string {
    const locale = c.req.header('accept-language')?.split(/[,;]/)[0]
    const lines = [dialog.phrase(why, locale), cause, `${dialog.phrase('install-again', locale)} ${PATHS.install}`]
    return lines.filter(Boolean).join('\n')
  }

  return new Hono()
    .get(PATHS.install, async (c) => {
      const state = `${clock.now().getTime() + STATE.lifeMs}-${randomBytes(16).toString('hex')}`
      await setSignedCookie(c, STATE.cookie, state, oauth.clientSecret, {
        httpOnly: true,
        sameSite: 'Lax',
        secure: oauth.publicUrl?.startsWith('https:'),
        maxAge: STATE.lifeMs / SECOND_MS,
      })
      const scope = Object.keys(SCOPES).join(',')
      return c.redirect(slackPage('/oauth/v2/authorize', { client_id: oauth.clientId, scope, state, ...redirect }))
    })
    .get(PATHS.redirect, async (c) => {
      const { code, state } = c.req.query()
      const expected = await getSignedCookie(c, oauth.clientSecret, STATE.cookie)
      if (!expected || state !== expected || Number.parseInt(expected, 10) < clock.now().getTime()) {
        return c.text(startAgain(c, 'install-expired'), 400)
      }
      deleteCookie(c, STATE.cookie)
      if (!code) return c.text(startAgain(c, 'install-not-done'))
      try {
        const credentials = { client_id: oauth.clientId, client_secret: oauth.clientSecret }
        const grant = await webApi(apiRoot).oauth.v2.access({ ...credentials, code, ...redirect })
        const team = grant.team?.id
        if (!team || !grant.access_token) {
          return c.text(startAgain(c, 'install-one-workspace'), 400)
        }
        if (grant.refresh_token) {
          log.error({ team }, 'A Slack install was refused: the app has token rotation on, which is not supported')
          return c.text(startAgain(c, 'install-not-done', 'token rotation'), 400)
        }
        await saveInstallation(deps, team, grant.access_token, oauth.tokenKey)
        log.info({ team }, 'Installed in a Slack workspace')
        return c.redirect(slackPage('/app_redirect', { app: grant.app_id ?? '', team }))
      } catch (error) {
        log.error({ cause: causeOf(error) }, 'A Slack install failed')
        return c.text(startAgain(c, 'install-not-done', causeOf(error)), 502)
      }
    })
}
