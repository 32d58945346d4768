import type { CommandInfo } from '../dialog/contract/port.ts'
import { SLASH_COMMAND, usageHint } from './commands.ts'

export const PATHS = { events: '/slack/events', install: '/slack/install', redirect: '/slack/oauth_redirect' }

/** Each bot scope, and what it is for. */
export const SCOPES = {
  commands: `offer ${SLASH_COMMAND}`,
  'chat:write': 'send messages',
  'chat:write.public': 'post in a public channel without being invited',
  'im:history': 'read typed answers',
  'im:write': 'open the private chat for reminders',
  'app_mentions:read': 'answer mentions in channels',
  'channels:read': 'know who made a public channel, and who leaves it',
  'groups:read': 'know who made a private channel, and who leaves it',
  'files:read': 'import files',
  'files:write': 'send pictures, audio and exports',
  'users:read': 'read names, time zones and languages',
}

const BOT_EVENTS = [
  'message.im',
  'app_mention',
  'app_home_opened',
  'member_joined_channel',
  'member_left_channel',
  'channel_left',
  'group_left',
  'app_uninstalled',
  'tokens_revoked',
]

/** For Socket Mode, or for signed HTTP and OAuth when given the address at which Slack can reach the server. */
export function slackManifest(commands: readonly CommandInfo[], publicUrl?: string): object {
  const at = (path: string) => publicUrl && publicUrl.replace(/\/+$/, '') + path
  return {
    display_information: {
      name: 'Deckhand',
      description: 'Send a word list, and get each card back just before you would forget it.',
      background_color: '#16324f',
    },
    features: {
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: 'Deckhand', always_online: true },
      slash_commands: [
        {
          command: SLASH_COMMAND,
          url: at(PATHS.events),
          description: 'Study your flashcards',
          usage_hint: usageHint(commands) || undefined,
          should_escape: true,
        },
      ],
    },
    oauth_config: { redirect_urls: publicUrl && [at(PATHS.redirect)], scopes: { bot: Object.keys(SCOPES) } },
    settings: {
      event_subscriptions: { request_url: at(PATHS.events), bot_events: BOT_EVENTS },
      interactivity: { is_enabled: true, request_url: at(PATHS.events) },
      socket_mode_enabled: !publicUrl,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  }
}
