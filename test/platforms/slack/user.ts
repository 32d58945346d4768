import type { RigGroup, RigUser, SeenMessage } from '../rig.ts'
import { buttonsOf, picturesOf, shownText, textOf } from './block-kit.ts'
import { describeFile } from './methods.ts'
import { blockActions, eventCallback, slashCommand, typedMessage, viewSubmission } from './payloads.ts'
import type { Person, Posted, State } from './state.ts'
import type { Ack, Envelope } from './transports.ts'

export interface SlackUser extends RigUser {
  readonly person: Person
  /** The acknowledgement of their last act. */
  ack(): Ack
  /** Sends a message with fields of the test's own choosing. */
  sayWith(text: string, fields: object, group?: RigGroup): Promise<void>
  openHome(): Promise<void>
  pressOnHome(payload: string): Promise<void>
}

export type Deliver = (envelope: Envelope, team: string) => Promise<{ ack: Ack }>

export function slackUser(state: State, person: Person, deliver: Deliver): SlackUser {
  let last: { envelope: Envelope; ack: Ack } | undefined

  async function act(envelope: Envelope) {
    person.isBlocking = false
    last = { envelope, ...(await deliver(envelope, person.team)) }
  }

  function lastAct() {
    if (!last) throw new Error(`${person.name} has done nothing yet`)
    return last
  }

  function channelOf(group?: RigGroup) {
    const channel = state.channels.get(group?.id ?? person.dm)
    if (!channel) throw new Error(`There is no channel ${group?.id}`)
    return channel
  }

  const sayWith = (text: string, fields: object, group?: RigGroup) =>
    act(typedMessage(state, person, channelOf(group), text, fields))
  const visible = () => state.messages.filter((each) => !each.isDeleted && (each.onlyFor ?? person.id) === person.id)

  return {
    person,
    account: { platform: 'slack', workspace: person.team, userId: person.id },
    ack: () => lastAct().ack,
    sayWith,
    say: (text, group) => sayWith(text, {}, group),
    command: (name, argument, group) =>
      act(slashCommand(state, person, channelOf(group), `${name} ${argument}`.trim())),
    upload({ name, bytes, mimeType = 'application/octet-stream', caption = '' }, group) {
      const id = state.newId('F')
      state.files.set(id, { name, bytes, mimeType, length: bytes.length, isComplete: true, looksUntilReady: 0 })
      return sayWith(caption, { files: [describeFile(state, id)], ...(!group && { subtype: 'file_share' }) }, group)
    },
    press({ id }, payload) {
      const message = state.messages.find(({ ts }) => ts === id)
      if (!message) throw new Error(`There is no message ${id}`)
      return act(blockActions(state, person, payload, message))
    },
    async submit(values) {
      const envelope = viewSubmission(state, person, values)
      const { modal } = person
      person.modal = undefined
      await act(envelope)
      void lastAct().ack.then((body) => {
        if (modal && body?.response_action === 'errors') person.modal = { ...modal, errors: body.errors }
      })
    },
    openHome: () =>
      act(
        eventCallback(state, person.team, {
          type: 'app_home_opened',
          tab: 'home',
          user: person.id,
          channel: person.dm,
        }),
      ),
    pressOnHome: (payload) => act(blockActions(state, person, payload)),
    redeliver: () => act(lastAct().envelope),
    rename(name) {
      person.name = name
    },
    block() {
      person.isBlocking = true
    },
    messages: (group) =>
      visible()
        .filter((message) => message.channel === channelOf(group).id && !isToast(message))
        .map((message) => seen(state, message)),
    toasts: () =>
      visible()
        .filter(isToast)
        .map((message) => textOf(message.blocks)),
    form() {
      const view = person.modal?.view
      const fields = view?.blocks
        .filter((block) => block.type === 'input')
        .map(({ block_id = '', label, element }) => ({
          name: block_id,
          label: shownText(label),
          value: element.initial_value ?? '',
        }))
      return view && fields && { title: shownText(view.title), fields }
    },
    sendAttempts: () => person.sendAttempts,
  }
}

/** Nothing but small grey text. */
function isToast({ blocks }: Posted) {
  return blocks.length > 0 && blocks.every((block) => block.type === 'context')
}

function seen(state: State, { ts, text, blocks, files, revision }: Posted): SeenMessage {
  const attachments = [...files, ...picturesOf(blocks)].flatMap((id) => {
    const file = state.files.get(id)
    return file?.bytes ? [{ name: file.name, bytes: file.bytes }] : []
  })
  return { id: ts, text: blocks.length > 0 ? textOf(blocks) : text, buttons: buttonsOf(blocks), attachments, revision }
}
