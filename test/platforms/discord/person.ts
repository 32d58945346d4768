import type { RigGroup, RigUser, SeenMessage } from '../rig.ts'
import { type Dispatch, type Gateway, INTENT } from './gateway.ts'
import { dmChannelJson, guildChannelJson, memberJson, permissionsOf } from './guilds.ts'
import { interpret, shownText } from './markdown.ts'
import { attachmentJson, blankMessage, messageJson, userJson } from './messages.ts'
import {
  BOT,
  COMPONENT,
  FLAGS,
  INTERACTION,
  type Interaction,
  type Message,
  OPTION,
  type Person,
  type State,
  type Upload,
} from './state.ts'

type File = Parameters<RigUser['upload']>[0]

export interface DiscordUser extends RigUser {
  /** Types in a command's option without sending it. The answer appears as `choices`. */
  startTyping(command: string, typed: string): Interaction
  /** Sends one private message with several files, or a voice message. */
  attach(files: File[], isVoice?: boolean): void
  forward(text: string, files?: File[]): void
}

/** Someone at a Discord client. */
export function actAs(state: State, gateway: Gateway, person: Person): DiscordUser {
  let last: { dispatch: Dispatch; interaction?: Interaction } | undefined
  const channelOf = (group?: RigGroup) => group?.id ?? person.dmId

  function deliver(dispatch: Dispatch, interaction?: Interaction) {
    if (!gateway.dispatch(dispatch)) throw new Error(`No bot on the gateway hears this ${dispatch.name}`)
    person.blocked = false
    last = { dispatch, interaction }
    if (interaction) interaction.deliveries++
  }

  function interact(type: number, channelId: string, data: object, pressed?: Message): Interaction {
    const id = state.nextId()
    const token = `interaction-token-${id}`
    const guild = state.guilds.find((each) => each.channelId === channelId)
    const place = guild
      ? {
          context: 0,
          guild_id: guild.id,
          channel: guildChannelJson(guild),
          member: { ...memberJson(guild, person), permissions: permissionsOf(guild, person) },
        }
      : { context: 1, channel: dmChannelJson(person), user: userJson(person) }
    const payload = {
      ...{ id, token, type, data, version: 1, application_id: BOT.id, channel_id: channelId, locale: person.locale },
      ...{ app_permissions: '0', entitlements: [], authorizing_integration_owners: { 0: guild?.id ?? '0' } },
      ...place,
      message: pressed && messageJson(state, pressed),
    }
    const progress = { createdAtMs: state.nowMs(), deliveries: 0, responses: 0, followUps: [] }
    const interaction = { id, token, type, person, channelId, pressed, ...progress }
    deliver({ name: 'INTERACTION_CREATE', data: payload, guildId: guild?.id }, interaction)
    state.interactions.set(token, interaction)
    return interaction
  }

  function post(content: string, files: Upload[], flags = 0, isForward = false) {
    // The client turns each tab into four spaces.
    const typed = content.trim().replaceAll('\t', '    ')
    const message = { ...blankMessage(state, person.dmId, person), content: typed, files, flags, isForward }
    state.messages.push(message)
    const data = { ...messageJson(state, message), channel_type: 1 }
    deliver({ name: 'MESSAGE_CREATE', data, intent: INTENT.directMessages })
  }

  function store({ name, bytes, mimeType }: File): Upload {
    const upload = { id: state.nextId(), name, bytes, mimeType }
    state.uploads.set(upload.id, upload)
    return upload
  }

  function commandData(name: string, values: { type: number; value: string; focused?: true }[]) {
    const declared = state.commands.find((command) => command.name === name)?.options
    const options = values
      .filter(({ value, focused }) => value || focused)
      .map((option) => ({ ...option, name: declared?.find(({ type }) => type === option.type)?.name ?? 'argument' }))
    return { id: BOT.id, type: 1, name, ...(options.length > 0 && { options }) }
  }

  const fromBot = () =>
    state.messages.filter(
      ({ author, viewer = person, flags }) => author === 'bot' && viewer === person && !(flags & FLAGS.loading),
    )

  return {
    account: { platform: 'discord', workspace: '', userId: person.id },
    async command(name, argument, group) {
      const command = state.commands.find((each) => each.name === name)
      const isOffered = command && (!argument || command.options?.some(({ type }) => type === OPTION.text))
      // What the client cannot match to a command goes out as text.
      if (!isOffered && !group) return post(`/${name} ${argument}`, [])
      interact(INTERACTION.command, channelOf(group), commandData(name, [{ type: OPTION.text, value: argument }]))
    },
    async say(text, group) {
      if (group) throw new Error('What is typed in a Discord server never reaches the bot: see abilities.typing')
      post(text, [])
    },
    async upload(file, group) {
      const upload = store(file)
      if (!group) return post(file.caption ?? '', [upload])
      const command = state.commands.find(({ options }) => options?.some(({ type }) => type === OPTION.file))
      if (!command) throw new Error('No registered command takes a file')
      const data = commandData(command.name, [
        { type: OPTION.file, value: upload.id },
        { type: OPTION.text, value: file.caption ?? '' },
      ])
      const resolved = { attachments: { [upload.id]: attachmentJson(state, upload) } }
      interact(INTERACTION.command, group.id, { ...data, resolved })
    },
    attach: (files, isVoice) => post('', files.map(store), isVoice ? FLAGS.voice : 0),
    forward: (text, files = []) => post(text, files.map(store), 0, true),
    startTyping: (name, typed) =>
      interact(
        INTERACTION.autocomplete,
        person.dmId,
        commandData(name, [{ type: OPTION.text, value: typed, focused: true }]),
      ),
    async press(seen, payload) {
      const message = state.messages.find(({ id }) => id === seen.id)
      if (!message) throw new Error('That message has been deleted')
      const select = controlsOf(message).find(({ options }) => options?.some(({ value }) => value === payload))
      const data = select
        ? { component_type: COMPONENT.select, custom_id: select.custom_id, values: [payload] }
        : { component_type: COMPONENT.button, custom_id: payload }
      interact(INTERACTION.press, message.channelId, data, message)
    },
    async submit(values) {
      if (!person.form) throw new Error(`${person.name} has no form open`)
      const { modal, from } = person.form
      const components = modal.components.map(({ component: input }, index) => {
        const name = input?.custom_id ?? ''
        const value = (values[name] ?? input?.value ?? '').slice(0, input?.max_length)
        if (!value && input?.required !== false) throw new Error(`The client will not submit without ${name}`)
        return { type: COMPONENT.label, id: index + 1, component: { type: COMPONENT.input, custom_id: name, value } }
      })
      person.form = undefined
      interact(INTERACTION.submit, from.channelId, { custom_id: modal.custom_id, components }, from.pressed)
    },
    async redeliver() {
      if (!last) throw new Error(`${person.name} has done nothing yet`)
      deliver(last.dispatch, last.interaction)
    },
    rename(name) {
      person.name = name
    },
    block() {
      person.blocked = true
    },
    messages: (group) =>
      fromBot()
        .filter((message) => message.channelId === channelOf(group) && !isToast(message))
        .map(see),
    toasts: () =>
      fromBot()
        .filter((message) => (message.viewer || message.channelId === person.dmId) && isToast(message))
        .map(({ content }) => shownText(content)),
    form: () =>
      person.form && {
        title: person.form.modal.title,
        fields: person.form.modal.components.map(({ label = '', component: input }) => ({
          name: input?.custom_id ?? '',
          label,
          value: input?.value ?? '',
        })),
      },
    sendAttempts: () => person.sendAttempts,
  }
}

function controlsOf(message: Message) {
  return message.components.flatMap((row) => row.components ?? [])
}

/** A message of nothing but small print. */
function isToast({ content }: Message): boolean {
  return content.startsWith('-# ') && interpret(content).every(({ style }) => style === 'subtext' || style === 'link')
}

function see(message: Message): SeenMessage {
  const controls = controlsOf(message)
  return {
    id: message.id,
    text: shownText(message.content),
    buttons: [
      ...controls.flatMap(({ options = [] }) => options.map(({ label, value }) => ({ label, payload: value }))),
      ...controls
        .filter(({ type }) => type === COMPONENT.button)
        .map(({ label = '', url, custom_id: payload }) => (url ? { label, url } : { label, payload })),
    ],
    attachments: message.files.map(({ name, bytes }) => ({ name, bytes })),
    revision: message.revision,
  }
}
