import {
  type APIApplication,
  type APIGatewayBotInfo,
  type APIUser,
  PermissionFlagsBits as Permission,
  type RESTGetAPICurrentUserGuildsResult,
  Routes,
} from 'discord.js'
import { MINUTE_MS } from '../../lib/clock.ts'
import type { Finding } from '../dialog/contract/adapter.ts'
import type { Api } from './api.ts'
import { DiscordError, isBadToken, TOKEN_REMEDY } from './errors.ts'

/** Replies to commands need none of these. Posts that nobody asked for, such as a league's result, do. */
const PERMISSIONS = {
  'View Channel': Permission.ViewChannel,
  'Send Messages': Permission.SendMessages,
  'Send Messages in Threads': Permission.SendMessagesInThreads,
  'Attach Files': Permission.AttachFiles,
}
const NAMED_SERVERS = 5

export async function checkup(api: Api): Promise<Finding[]> {
  const findings: Finding[] = []
  try {
    const bot = await api.get<APIUser>(Routes.user())
    findings.push({ ok: true, text: `Discord accepts the token of ${bot.username}.` })
    findings.push(sessionsLeft(await api.get<APIGatewayBotInfo>(Routes.gatewayBot())))
    const application = await api.get<APIApplication>(Routes.currentApplication())
    const servers = await api.get<RESTGetAPICurrentUserGuildsResult>(Routes.userGuilds())
    findings.push(...serverFindings(application, servers), ...applicationFindings(application))
  } catch (error) {
    if (!(error instanceof DiscordError)) throw error
    findings.push(
      isBadToken(error)
        ? { ok: false, text: 'Discord does not accept DISCORD_BOT_TOKEN.', remedy: TOKEN_REMEDY }
        : { ok: false, text: error.message, remedy: 'Check the network, and DISCORD_API_ROOT if it is set.' },
    )
  }
  return findings
}

function sessionsLeft({ shards, session_start_limit: limit }: APIGatewayBotInfo): Finding {
  const text = `Discord allows ${limit.remaining} more gateway logins today, and a start takes ${shards}.`
  if (limit.remaining >= shards) return { ok: true, text }
  const minutes = Math.ceil(limit.reset_after / MINUTE_MS)
  return { ok: false, text, remedy: `Find what keeps restarting the bot, and start it again in ${minutes} min.` }
}

function serverFindings({ id }: APIApplication, servers: RESTGetAPICurrentUserGuildsResult): Finding[] {
  const wanted = Object.values(PERMISSIONS).reduce((all, each) => all | each)
  const invite = `https://discord.com/oauth2/authorize?client_id=${id}&scope=bot+applications.commands&permissions=${wanted}`
  if (servers.length === 0) {
    return [
      { ok: false, text: 'The bot is in no Discord server, so nobody can reach it.', remedy: `Invite it: ${invite}` },
    ]
  }
  const lacking = servers.flatMap(({ name, permissions }): Finding[] => {
    const has = (permission: bigint): boolean => (BigInt(permissions) & (permission | Permission.Administrator)) !== 0n
    const missing = Object.entries(PERMISSIONS).flatMap(([label, permission]) => (has(permission) ? [] : label))
    const remedy = 'Give them to the bot’s role, unless the channels that it posts in already do.'
    return missing.length > 0 ? [{ ok: false, text: `In ${name}, the bot lacks ${missing.join(', ')}.`, remedy }] : []
  })
  return [{ ok: true, text: `Invite the bot to a Discord server: ${invite}` }, ...lacking.slice(0, NAMED_SERVERS)]
}

function applicationFindings(application: APIApplication): Finding[] {
  const findings: Finding[] = []
  if (application.interactions_endpoint_url) {
    findings.push({
      ok: false,
      text: 'Discord sends commands and presses to a web address, so none reaches the gateway.',
      remedy: 'Clear Interactions Endpoint URL on the General Information page of the Developer Portal.',
    })
  }
  if (application.bot_require_code_grant) {
    findings.push({
      ok: false,
      text: 'The invite link will not work, because the bot requires a code grant.',
      remedy: 'Turn off Requires OAuth2 Code Grant on the Bot page of the Developer Portal.',
    })
  }
  return findings
}
