import { z } from 'zod'
import { SettingError } from '../../lib/errors.ts'

export interface SlackSettings {
  /** Ends in a slash. */
  readonly apiRoot: string
  /** For the workspace that the app was made in. Others get theirs through `oauth`. */
  readonly botToken?: string
  readonly transport:
    | { readonly kind: 'socket'; readonly appToken: string }
    | { readonly kind: 'http'; readonly signingSecret: string }
  readonly oauth?: OAuthSettings
}

export interface OAuthSettings {
  readonly clientId: string
  readonly clientSecret: string
  readonly tokenKey: string
  readonly publicUrl?: string
}

// `fetch` quotes an invalid header value in its error, which would leak the token, so such a token is rejected here.
const secret = z.string().regex(/^[!-~]+$/, 'must be one word of plain ASCII; copy it from Slack again')
const address = z.url({ protocol: /^https?$/, error: 'must be an http:// or https:// address' })

const variables = z
  .object({
    SLACK_BOT_TOKEN: secret,
    SLACK_APP_TOKEN: secret,
    SLACK_SIGNING_SECRET: secret,
    SLACK_CLIENT_ID: secret,
    SLACK_CLIENT_SECRET: secret,
    SLACK_TOKEN_KEY: z.string().min(32, 'must be at least 32 characters; `openssl rand -hex 32` makes one'),
    SLACK_API_ROOT: address,
    PUBLIC_URL: address,
  })
  .partial()

type Variables = z.infer<typeof variables>

const SWITCHES = ['SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN', 'SLACK_SIGNING_SECRET', 'SLACK_CLIENT_ID']

/** Undefined when Slack is not configured at all. */
export function slackSettings(env: Readonly<Record<string, string | undefined>>): SlackSettings | undefined {
  const given = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]))
  if (!SWITCHES.some((name) => given[name])) return undefined
  const parsed = variables.safeParse(given)
  if (!parsed.success) {
    const [issue] = parsed.error.issues
    throw new SettingError(String(issue?.path[0]), String(issue?.message))
  }
  const oauth = oauthSettings(parsed.data)
  const { SLACK_BOT_TOKEN: botToken, SLACK_API_ROOT: apiRoot = 'https://slack.com/api/' } = parsed.data
  if (!botToken && !oauth) {
    throw new SettingError('SLACK_BOT_TOKEN', 'set it to the Bot User OAuth Token, or set SLACK_CLIENT_ID for OAuth')
  }
  return { apiRoot: apiRoot.replace(/\/*$/, '/'), botToken, transport: transport(parsed.data), oauth }
}

function transport({
  SLACK_APP_TOKEN: appToken,
  SLACK_SIGNING_SECRET: signingSecret,
}: Variables): SlackSettings['transport'] {
  if (appToken) return { kind: 'socket', appToken }
  if (signingSecret) return { kind: 'http', signingSecret }
  throw new SettingError('SLACK_APP_TOKEN', 'set it for Socket Mode, or set SLACK_SIGNING_SECRET for HTTP')
}

function oauthSettings(given: Variables): OAuthSettings | undefined {
  const { SLACK_CLIENT_ID: clientId, SLACK_CLIENT_SECRET: clientSecret, SLACK_TOKEN_KEY: tokenKey } = given
  if (!clientId) return undefined
  if (!clientSecret) throw new SettingError('SLACK_CLIENT_SECRET', 'is needed with SLACK_CLIENT_ID')
  if (!tokenKey) {
    throw new SettingError('SLACK_TOKEN_KEY', 'is needed with SLACK_CLIENT_ID; `openssl rand -hex 32` makes one')
  }
  return { clientId, clientSecret, tokenKey, publicUrl: given.PUBLIC_URL?.replace(/\/+$/, '') }
}
