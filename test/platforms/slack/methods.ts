import { z } from 'zod'
import { SECOND_MS } from '../../../lib/clock.ts'
import { homeView, modalView } from './block-kit.ts'
import { addMessage, conform, readContent, readWithoutSharing } from './messages.ts'
import { APP, type Grant, HOME_TEAM, LostAnswer, RateLimited, Refusal, type State } from './state.ts'

export interface Call {
  readonly state: State
  readonly grant: Grant
  readonly args: Record<string, string>
}

const TRIGGER_LIFE_MS = 3 * SECOND_MS

/** Each method that takes a bot token: the scope it needs, and what it does. */
export const METHODS: Record<string, [scope: string | undefined, run: (call: Call) => object]> = {
  'auth.test': [undefined, authTest],
  'bots.info': ['users:read', ({ args }) => ({ bot: { id: args.bot, app_id: APP.id } })],
  'chat.postMessage': ['chat:write', postMessage],
  'chat.postEphemeral': ['chat:write', postEphemeral],
  'chat.update': ['chat:write', update],
  'chat.delete': ['chat:write', deleteMessage],
  'conversations.open': ['im:write', (call) => ({ channel: { id: personOf(call, call.args.users).dm } })],
  'conversations.info': ['channels:read', conversationInfo],
  'users.info': ['users:read', userInfo],
  'views.open': [undefined, openView],
  'views.publish': [undefined, publishView],
  'files.getUploadURLExternal': ['files:write', beginUpload],
  'files.completeUploadExternal': ['files:write', completeUpload],
  'files.info': ['files:read', fileInfo],
}

export function exchangeCode(state: State, args: Record<string, string>) {
  if (args.client_id !== APP.clientId || args.client_secret !== APP.clientSecret) throw new Refusal('bad_client_secret')
  const code = state.codes.get(args.code ?? '')
  if (!code) throw new Refusal('invalid_code')
  if (code.redirectUri !== args.redirect_uri) throw new Refusal('bad_redirect_uri', 'changes the redirect_uri')
  state.codes.delete(args.code ?? '')
  const token = state.newId('xoxb-installed-')
  state.grants.set(token, { team: code.team, scopes: code.scopes, isRevoked: false })
  const team = state.app.isOrgWide ? null : { id: code.team }
  const refresh = state.app.rotatesTokens && { refresh_token: 'xoxe-1-emulated' }
  return {
    app_id: APP.id,
    access_token: token,
    token_type: 'bot',
    bot_user_id: APP.botUser,
    team,
    ...tokenTraits(state),
    ...refresh,
  }
}

function tokenTraits({ app }: State) {
  return { is_enterprise_install: app.isOrgWide, ...(app.rotatesTokens && { expires_in: 43_200 }) }
}

export function describeFile(state: State, id: string) {
  const file = state.files.get(id)
  if (!file) throw new Refusal('file_not_found')
  const url = `${state.root}/files-pri/${id}`
  return {
    id,
    name: file.name,
    mimetype: file.mimeType,
    size: file.length,
    url_private: url,
    url_private_download: url,
    permalink: `${state.root}/files/${id}`,
    shares: file.isShared ? { private: {} } : {},
  }
}

function personOf({ state, grant }: Call, id = '') {
  const person = state.people.get(id)
  if (!person || (grant.team ?? person.team) !== person.team) throw new Refusal('user_not_found')
  return person
}

function channelOf({ state, grant }: Call, id = '') {
  const channel = state.channels.get(state.people.get(id)?.dm ?? id)
  if (!channel || (grant.team ?? channel.team) !== channel.team) throw new Refusal('channel_not_found')
  return channel
}

function writableChannel(call: Call, id?: string) {
  const channel = channelOf(call, id)
  if (!channel.isMember) throw new Refusal(channel.id.startsWith('D') ? 'channel_not_found' : 'not_in_channel')
  if (ownerOf(call.state, channel.id)?.isBlocking) throw new Refusal('messages_tab_disabled')
  return channel.id
}

function ownerOf(state: State, channel?: string) {
  return [...state.people.values()].find((person) => person.dm === channel || person.id === channel)
}

function authTest({ grant, state }: Call) {
  const team = grant.team ?? HOME_TEAM
  return {
    team: `Team ${team}`,
    team_id: team,
    user: 'deckhand',
    user_id: APP.botUser,
    bot_id: 'B0DECKHAND',
    ...tokenTraits(state),
  }
}

function postMessage(call: Call) {
  const { state, args } = call
  const owner = ownerOf(state, args.channel)
  if (owner) owner.sendAttempts++
  const channel = writableChannel(call, args.channel)
  const fault = state.sendFaults.shift()
  if (fault?.kind === 'rate-limit') throw new RateLimited(fault.retryAfterSeconds)
  if (fault?.kind === 'unavailable') throw new Refusal('service_unavailable')
  // The link to one of the bot's own files shares it, unless the text is taken literally or previews are off.
  const linked = /^<[^|]+\/files\/(F\d+)\|[^<>]*>$/.exec(args.text ?? '')?.[1] ?? ''
  const isShare =
    state.files.get(linked)?.isComplete && !args.blocks && ![args.mrkdwn, args.unfurl_media].includes('false')
  const content = { ...readContent(state, args), ...(isShare && { text: '', files: [linked] }) }
  const { ts } = addMessage(state, { ...content, channel, thread: args.thread_ts })
  if (fault) throw new LostAnswer()
  return { channel, ts }
}

function postEphemeral(call: Call) {
  const { state, args } = call
  const place = { channel: writableChannel(call, args.channel), thread: args.thread_ts, onlyFor: args.user }
  return { message_ts: addMessage(state, { ...readWithoutSharing(state, args), ...place }).ts }
}

function messageOf(call: Call) {
  const channel = writableChannel(call, call.args.channel)
  const message = call.state.messages.find((each) => each.channel === channel && each.ts === call.args.ts)
  if (!message || message.onlyFor || message.isDeleted) throw new Refusal('message_not_found')
  return message
}

function update(call: Call) {
  const message = messageOf(call)
  Object.assign(message, readWithoutSharing(call.state, call.args, message))
  return { channel: message.channel, ts: message.ts }
}

function deleteMessage(call: Call) {
  const { channel, ts } = Object.assign(messageOf(call), { isDeleted: true })
  return { channel, ts }
}

function conversationInfo(call: Call) {
  const { id, name, creator, isMember } = channelOf(call, call.args.channel)
  return { channel: { id, name, creator, is_member: isMember } }
}

function userInfo(call: Call) {
  const { id, team, name, timeZone, locale, isAdmin } = personOf(call, call.args.user)
  const user = { id, team_id: team, name: name.toLowerCase(), tz: timeZone, is_admin: isAdmin, is_owner: false }
  const profile = { display_name: '', real_name: name }
  return { user: { ...user, profile, locale: call.args.include_locale === 'true' ? locale : undefined } }
}

function openView(call: Call) {
  const { state, args } = call
  const trigger = state.triggers.get(args.trigger_id ?? '')
  if (!trigger) throw new Refusal('invalid_trigger_id', 'has a trigger that was never issued')
  if (trigger.isSpent) throw new Refusal('exchanged_trigger_id')
  if (state.clock.now().getTime() - trigger.issuedAt > TRIGGER_LIFE_MS) throw new Refusal('expired_trigger_id')
  const modal = { id: state.newId('V'), view: conform(modalView, args.view, 'invalid_arguments') }
  trigger.isSpent = true
  personOf(call, trigger.user).modal = modal
  return { view: { id: modal.id } }
}

function publishView(call: Call) {
  personOf(call, call.args.user_id).home = conform(homeView, call.args.view, 'invalid_arguments').blocks
  return { view: { id: call.state.newId('V') } }
}

function beginUpload({ state, args }: Call) {
  const length = Number(args.length)
  if (!length) throw new Refusal('invalid_arguments', 'uploads an empty file')
  const id = state.newId('F')
  const { looksUntilReady } = state
  state.files.set(id, { name: args.filename ?? '', length, mimeType: '', isComplete: false, looksUntilReady })
  return { file_id: id, upload_url: `${state.root}/upload/${id}` }
}

function completeUpload(call: Call) {
  const { state, args } = call
  const named = z.array(z.strictObject({ id: z.string(), title: z.string().optional() })).min(1)
  const files = conform(named, args.files, 'invalid_arguments').map(({ id }) => id)
  const channel = args.channel_id && writableChannel(call, args.channel_id)
  if (channel && channel !== args.channel_id) throw new Refusal('invalid_channel', 'shares to a user id')
  for (const id of files) {
    const file = state.files.get(id)
    if (!file || file.isComplete || file.bytes?.length !== file.length) {
      throw new Refusal('file_not_found', `completes ${id} twice, or without all its bytes`)
    }
    file.isComplete = true
    const post = () => {
      Object.assign(file, { isShared: true, sharing: undefined })
      const content = { files: [id], text: '', blocks: [], revision: state.next() }
      addMessage(state, { ...content, channel: channel ?? '', thread: args.thread_ts })
    }
    if (channel && state.looksUntilShared > 0) file.sharing = { looks: state.looksUntilShared, post }
    else if (channel) post()
  }
  return { files: files.map((id) => ({ id })) }
}

function fileInfo({ state, args: { file: id = '' } }: Call) {
  const file = state.files.get(id)
  if (file?.sharing && file.sharing.looks-- === 0) file.sharing.post()
  const described = describeFile(state, id)
  if (!file?.looksUntilReady) return { file: described }
  file.looksUntilReady--
  return { file: { ...described, mimetype: '' } }
}
