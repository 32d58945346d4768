import { MINUTE_MS, SECOND_MS } from '../../../lib/clock.ts'
import { checkModal } from './checks.ts'
import { blankMessage, write } from './messages.ts'
import {
  BOT,
  FLAGS,
  INTERACTION,
  type Interaction,
  type Message,
  type MessageBody,
  type Modal,
  Refusal,
  type State,
  type Upload,
} from './state.ts'

const ACK_WITHIN_MS = 3 * SECOND_MS
const TOKEN_LIFE_MS = 15 * MINUTE_MS
const CALLBACK = { message: 4, thinking: 5, deferUpdate: 6, update: 7, choices: 8, modal: 9 }

export interface Callback {
  type: number
  data?: MessageBody & Modal & Pick<Interaction, 'choices'>
}

export function respond(state: State, id: string, token: string, { type, data }: Callback, files: Upload[]): void {
  const interaction = state.interactions.get(token)
  if (interaction?.id !== id) throw new Refusal(404, 10062, 'Unknown interaction', true)
  if (interaction.responses > 0) {
    const tooMany = ++interaction.responses > interaction.deliveries
    throw new Refusal(400, 40060, 'Interaction has already been acknowledged.', tooMany)
  }
  if (state.nowMs() - interaction.createdAtMs > ACK_WITHIN_MS)
    throw new Refusal(404, 10062, 'Unknown interaction', true)
  if (!allowedCallbacks(interaction).includes(type)) {
    throw new Refusal(400, 50035, `Callback ${type} cannot answer an interaction of type ${interaction.type}`, true)
  }
  const { pressed, person } = interaction
  if (type === CALLBACK.message) interaction.original = write(state, reply(state, interaction, data), data ?? {}, files)
  if (type === CALLBACK.thinking) {
    interaction.original = reply(state, interaction, data)
    interaction.original.flags |= FLAGS.loading
    state.messages.push(interaction.original)
  }
  if (type === CALLBACK.deferUpdate) interaction.original = pressed
  if (type === CALLBACK.update && pressed) interaction.original = write(state, pressed, data ?? {}, files)
  if (type === CALLBACK.choices) interaction.choices = data?.choices
  if (type === CALLBACK.modal && data) {
    checkModal(data)
    person.form = { modal: data, from: interaction }
  }
  interaction.responses = 1
}

function allowedCallbacks({ type, pressed }: Interaction): number[] {
  if (type === INTERACTION.autocomplete) return [CALLBACK.choices]
  return [
    CALLBACK.message,
    CALLBACK.thinking,
    ...(pressed ? [CALLBACK.deferUpdate, CALLBACK.update] : []),
    ...(type === INTERACTION.submit ? [] : [CALLBACK.modal]),
  ]
}

function reply(state: State, { channelId, person }: Interaction, body?: MessageBody): Message {
  return blankMessage(state, channelId, 'bot', (body?.flags ?? 0) & FLAGS.ephemeral ? person : undefined)
}

export function webhookOf(state: State, applicationId: string, token: string): Interaction {
  const interaction = state.interactions.get(token)
  if (applicationId !== BOT.id || !interaction?.responses) throw new Refusal(404, 10015, 'Unknown Webhook', true)
  if (state.nowMs() - interaction.createdAtMs > TOKEN_LIFE_MS) throw new Refusal(401, 50027, 'Invalid Webhook Token')
  return interaction
}

/** While "thinking…" stands, a follow-up takes its place, and its audience too. */
export function followUp(state: State, interaction: Interaction, body: MessageBody, files: Upload[]): Message {
  const { original } = interaction
  if (original && original.flags & FLAGS.loading) return write(state, original, body, files)
  const message = write(state, reply(state, interaction, body), body, files)
  interaction.followUps.push(message)
  return message
}

export function webhookMessage(state: State, interaction: Interaction, id: string): Message {
  const message = id === '@original' ? interaction.original : interaction.followUps.find((each) => each.id === id)
  if (!message || !state.messages.includes(message)) throw new Refusal(404, 10008, 'Unknown Message')
  return message
}

/** What the bot has left people looking at: "This interaction failed", or "thinking…" for ever. */
export function leftHanging(state: State): string[] {
  return [
    ...[...state.interactions.values()].flatMap((each) => (each.responses ? [] : `Never acknowledged ${each.id}`)),
    ...state.messages.flatMap((message) => (message.flags & FLAGS.loading ? `Left thinking: ${message.id}` : [])),
  ]
}
