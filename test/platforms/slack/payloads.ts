import { controlsOf } from './block-kit.ts'
import { APP, type Channel, type Person, type Posted, type State } from './state.ts'
import type { Envelope } from './transports.ts'

/** What a client does to typed text before any app sees it. */
function markUp(text: string) {
  return text
    .split(/(https?:\/\/[\w./-]*\w)/)
    .map((part, index) =>
      index % 2 ? `<${part}>` : part.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    )
    .join('')
}

export function eventCallback(state: State, team: string, event: object): Envelope {
  const authorizations = [{ enterprise_id: null, team_id: team, user_id: APP.botUser, is_bot: true }]
  const ids = { team_id: team, api_app_id: APP.id, event_id: state.newId('Ev') }
  return { type: 'events_api', payload: { type: 'event_callback', ...ids, authorizations, event } }
}

/** A direct message, or in a channel a mention of the bot. */
export function typedMessage(state: State, person: Person, channel: Channel, text: string, extra: object = {}) {
  const common = { user: person.id, user_team: person.team, channel: channel.id, ts: `1700000001.${state.next()}` }
  const event =
    channel.id === person.dm
      ? { type: 'message', channel_type: 'im', text: markUp(text) }
      : { type: 'app_mention', text: `<@${APP.botUser}> ${markUp(text)}` }
  return eventCallback(state, channel.team, { ...common, ...event, ...extra })
}

export function slashCommand(state: State, person: Person, channel: Channel, text: string): Envelope {
  const payload = {
    command: '/deckhand',
    text: markUp(text),
    api_app_id: APP.id,
    team_id: person.team,
    user_id: person.id,
    user_name: person.name.toLowerCase(),
    channel_id: channel.id,
    channel_name: channel.name,
    trigger_id: newTrigger(state, person),
    response_url: newResponseUrl(state, person, channel.id),
  }
  return { type: 'slash_commands', payload }
}

/** A press on a message, or without one on the Home tab. */
export function blockActions(state: State, person: Person, value: string | undefined, message?: Posted): Envelope {
  const controls = controlsOf(message?.blocks ?? person.home ?? [])
  const menu = controls.find((each) => each.type === 'static_select' && each.options.some((o) => o.value === value))
  const button = controls.find((each) => each.type === 'button' && each.value === value)
  const action = menu
    ? { type: 'static_select', action_id: menu.action_id, selected_option: { value } }
    : { type: 'button', action_id: button?.action_id ?? 'forged', value }
  const channel = message && state.channels.get(message.channel)
  const payload = {
    type: 'block_actions',
    ...interaction(state, person, channel?.team ?? person.team),
    actions: [{ ...action, block_id: 'auto', action_ts: `1700000002.${state.next()}` }],
    ...(message ? onMessage(state, person, message) : { container: { type: 'view' }, view: { type: 'home' } }),
  }
  return { type: 'interactive', payload }
}

export function viewSubmission(state: State, person: Person, typed: Record<string, string>): Envelope {
  if (!person.modal) throw new Error(`${person.name} has no form open`)
  const { id, view } = person.modal
  const inputs = view.blocks.filter((block) => block.type === 'input')
  const unknown = Object.keys(typed).find((name) => !inputs.some((input) => input.block_id === name))
  if (unknown) throw new Error(`The form has no field ${unknown}`)
  const values = inputs.map(({ block_id = '', element }) => {
    const value = (typed[block_id] ?? element.initial_value) || null
    return [block_id, { [element.action_id]: { type: element.type, value } }]
  })
  const filled = { ...view, id, app_installed_team_id: person.team, state: { values: Object.fromEntries(values) } }
  const payload = { type: 'view_submission', ...interaction(state, person, person.team), view: filled }
  return { type: 'interactive', payload }
}

function interaction(state: State, person: Person, team: string) {
  const user = { id: person.id, username: person.name.toLowerCase(), team_id: person.team }
  return { api_app_id: APP.id, team: { id: team }, user, trigger_id: newTrigger(state, person) }
}

/** Slack keeps no ephemeral message, so it cannot hand one back. A picture comes back with more than was sent. */
function onMessage(state: State, person: Person, message: Posted) {
  const { ts, channel, thread, text, onlyFor } = message
  const blocks = message.blocks.map((block) => (block.type === 'image' ? { ...block, image_bytes: 1 } : block))
  return {
    container: { type: 'message', message_ts: ts, channel_id: channel, is_ephemeral: onlyFor !== undefined },
    channel: { id: channel, name: state.channels.get(channel)?.name },
    message: onlyFor ? undefined : { type: 'message', user: APP.botUser, ts, thread_ts: thread, text, blocks },
    response_url: newResponseUrl(state, person, channel, message),
  }
}

function newTrigger(state: State, person: Person) {
  const id = state.newId('trigger.')
  state.triggers.set(id, { user: person.id, issuedAt: state.clock.now().getTime(), isSpent: false })
  return id
}

function newResponseUrl(state: State, person: Person, channel: string, message?: Posted) {
  const key = state.newId('R')
  state.responseUrls.set(key, { user: person.id, channel, message, issuedAt: state.clock.now().getTime(), uses: 0 })
  return `${state.root}/respond/${key}`
}
