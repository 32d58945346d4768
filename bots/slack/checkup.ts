import type { DbDeps } from '../../db/transact.ts'
import { SettingError } from '../../lib/errors.ts'
import type { Finding } from '../dialog/contract/adapter.ts'
import { webApi } from './api.ts'
import { causeOf, isFinal } from './errors.ts'
import { type Installations, installedTeams } from './installations.ts'
import { PATHS, SCOPES } from './manifest.ts'
import type { SlackSettings } from './settings.ts'
import { APP_TOKEN_REMEDY } from './socket.ts'

export const BOT_TOKEN_REMEDY = 'copy the Bot User OAuth Token (xoxb-…) from OAuth & Permissions'

const REINSTALL = `open ${PATHS.install} and install the app there again`
const NEWEST_INSTALLS_CHECKED = 20

export async function checkup(
  settings: SlackSettings,
  installations: Installations,
  store: DbDeps,
): Promise<Finding[]> {
  const { apiRoot, botToken, oauth } = settings
  return [
    ...(botToken ? await checkBot('Slack bot token', apiRoot, botToken, BOT_TOKEN_REMEDY) : []),
    await checkTransport(settings),
    ...(await checkSameApp(settings)),
    ...(oauth ? await checkInstalls(apiRoot, installations, store) : []),
  ]
}

async function checkBot(subject: string, apiRoot: string, token: string, remedy: string): Promise<Finding[]> {
  try {
    const { user, team, bot_id, response_metadata, ...traits } = await webApi(apiRoot, token).auth.test()
    if (!bot_id) return [{ ok: false, text: `${subject}: is not a bot’s token`, remedy }]
    if (traits.expires_in !== undefined) {
      const text = `${subject}: expires within 12 hours, as the app has token rotation on`
      return [{ ok: false, text, remedy: 'make a new app from the manifest, which leaves it off' }]
    }
    if (traits.is_enterprise_install) {
      const text = `${subject}: is installed for a whole organisation, which is not supported`
      return [{ ok: false, text, remedy: 'install the app in one workspace' }]
    }
    return [{ ok: true, text: `${subject}: @${user} in ${team}` }, ...checkScopes(team, response_metadata?.scopes)]
  } catch (error) {
    return [failed(subject, error, remedy)]
  }
}

function checkScopes(team: string | undefined, granted: string[] | undefined): Finding[] {
  const subject = `Slack scopes in ${team}`
  if (!granted) {
    const remedy = 'let the x-oauth-scopes header through any proxy, and check SLACK_API_ROOT'
    return [{ ok: false, text: `${subject}: cannot be checked, as the server did not list them`, remedy }]
  }
  const missing = Object.entries(SCOPES).filter(([scope]) => !granted.includes(scope))
  if (missing.length === 0) return [{ ok: true, text: `${subject}: all ${Object.keys(SCOPES).length} granted` }]
  return missing.map(([scope, purpose]) => ({
    ok: false,
    text: `${subject}: ${scope} is missing, and is needed to ${purpose}`,
    remedy: `add ${scope} under OAuth & Permissions > Bot Token Scopes, then reinstall the app`,
  }))
}

async function checkTransport({ apiRoot, transport, oauth }: SlackSettings): Promise<Finding> {
  if (transport.kind === 'http') {
    if (/^x(ox.|app)-/.test(transport.signingSecret) || transport.signingSecret === oauth?.clientSecret) {
      const remedy = 'copy the Signing Secret from Basic Information > App Credentials'
      return { ok: false, text: 'Slack signing secret: is a token or the client secret', remedy }
    }
    return { ok: true, text: `Slack signing secret: set; only Slack can test it, by verifying ${PATHS.events}` }
  }
  try {
    await webApi(apiRoot, transport.appToken).apps.connections.open()
    return { ok: true, text: 'Slack app token: opens Socket Mode' }
  } catch (error) {
    return failed('Slack app token', error, APP_TOKEN_REMEDY)
  }
}

/** Tokens of two apps both work, and the bot then hears one app's events and answers as the other. */
async function checkSameApp({ apiRoot, botToken, transport }: SlackSettings): Promise<Finding[]> {
  const listening = transport.kind === 'socket' && /^xapp-\d+-(A\w+)-/.exec(transport.appToken)?.[1]
  if (!listening || !botToken) return []
  const api = webApi(apiRoot, botToken)
  // A failure here has been reported by the checks of the token and its scopes.
  const answering = await api.auth
    .test()
    .then(async ({ bot_id }) => (await api.bots.info({ bot: bot_id })).bot?.app_id)
    .catch(() => undefined)
  if (!answering || answering === listening) return []
  const text = `Slack tokens: the app token is of app ${listening}, and the bot token of ${answering}`
  return [{ ok: false, text, remedy: 'take both from the same app' }]
}

async function checkInstalls(apiRoot: string, installations: Installations, store: DbDeps): Promise<Finding[]> {
  const teams = await installedTeams(store)
  const unchecked = teams.length > NEWEST_INSTALLS_CHECKED ? `; the newest ${NEWEST_INSTALLS_CHECKED} are checked` : ''
  const findings: Finding[] = [
    { ok: true, text: `Slack workspaces installed through OAuth: ${teams.length}${unchecked}` },
  ]
  for (const team of teams.slice(0, NEWEST_INSTALLS_CHECKED)) {
    const subject = `Slack install ${team}`
    try {
      const workspace = await installations.find(team)
      if (workspace) findings.push(...(await checkBot(subject, apiRoot, workspace.token, REINSTALL)))
    } catch (error) {
      if (!(error instanceof SettingError)) throw error
      findings.push({ ok: false, text: `${subject}: its token cannot be read`, remedy: error.message })
    }
  }
  return findings
}

function failed(subject: string, error: unknown, remedy: string): Finding {
  return isFinal(error)
    ? { ok: false, text: `${subject}: refused (${causeOf(error)})`, remedy }
    : { ok: false, text: `${subject}: no answer (${causeOf(error)})`, remedy: 'check the network and SLACK_API_ROOT' }
}
