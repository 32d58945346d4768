import { randomBytes } from 'node:crypto'
import { type APIInteraction, InteractionResponseType } from 'discord.js'
import pLimit from 'p-limit'
import type { Abilities, Placement, Responder } from '../dialog/contract/port.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import type { Api } from './api.ts'
import { type Exchange, isEphemeral } from './exchange.ts'
import type { KeptFiles } from './kept-files.ts'
import { nameOf, postPage, REMOVE_BUTTONS } from './messages.ts'
import { type PageWriter, putPages } from './pages.ts'
import { renderForm, renderToast } from './render.ts'

export const PRIVATE_ABILITIES: Abilities = { forms: true, privateReplies: true, typing: true, commandPrefix: '/' }
/** Reading what people type in a server takes the privileged Message Content intent. */
const SERVER_ABILITIES: Abilities = { ...PRIVATE_ABILITIES, typing: false, editsPrivateReplies: true }

const NONCE_BYTES = 10

export interface InteractionResponder extends Responder {
  defer(): Promise<void>
  close(): Promise<void>
}

/** Answers a command, a press or a form. */
export function interactionResponder(
  exchange: Exchange,
  interaction: APIInteraction,
  writer: PageWriter,
): InteractionResponder {
  const inServer = interaction.guild_id !== undefined
  const pressedIsEphemeral = interaction.message !== undefined && isEphemeral(interaction.message)

  // The timer that defers can fire in the middle of a reply, and only one of the two may be the first response.
  const serially = pLimit(1)

  async function show(screen: Screen, { replace, audience }: Placement) {
    const ephemeral = inServer && audience === 'sender'
    // An edit cannot change who sees a message. A public one keeps its buttons, which others still need.
    if (replace && pressedIsEphemeral && !ephemeral) await exchange.editPressed(REMOVE_BUTTONS)
    const { last } = await putPages(writer, screen, async (page, index) => {
      const edits = index === 0 && replace && pressedIsEphemeral === ephemeral
      return (edits ? await exchange.editPressed(page) : undefined) ?? exchange.add(page, ephemeral)
    })
    return nameOf(last)
  }

  async function toast(text: string) {
    // As the first response, a toast would put the pressed message out of reach of the screen that follows.
    if (interaction.message) await exchange.defer()
    await exchange.add(renderToast(text), true)
  }

  return {
    abilities: abilitiesIn(interaction),
    show: (screen, placement) => serially(() => show(screen, placement)),
    toast: (text) => serially(() => toast(text)),
    openForm: (form) =>
      serially(async () => {
        if (!(await exchange.open(InteractionResponseType.Modal, renderForm(form))))
          await toast(await writer.words('form-too-slow'))
      }),
    defer: () => serially(exchange.defer),
    close: () => serially(exchange.close),
  }
}

/** For an interaction that the gateway has delivered before, and that has had its answer. */
export function silentResponder(interaction: APIInteraction): Responder {
  const nothing = async () => undefined
  return { abilities: abilitiesIn(interaction), show: nothing, openForm: nothing, toast: nothing }
}

/** Answers something typed or attached in the private chat. */
export function messageResponder(api: Api, channelId: string, writer: PageWriter, kept: KeptFiles): Responder {
  const newKey = (): string => randomBytes(NONCE_BYTES).toString('hex')
  return {
    abilities: PRIVATE_ABILITIES,
    async show(screen) {
      const key = newKey()
      const { last: id } = await putPages(writer, screen, async (page, index) => {
        const message = await postPage(api, channelId, page, key, index)
        await kept.remember(page, message)
        return message.id
      })
      return nameOf({ id, channelId, isPersonal: true })
    },
    async toast(text) {
      await postPage(api, channelId, renderToast(text), newKey())
    },
    async openForm() {
      throw new Error('Discord opens a form only in answer to a press')
    },
  }
}

function abilitiesIn(interaction: APIInteraction): Abilities {
  return interaction.guild_id === undefined ? PRIVATE_ABILITIES : SERVER_ABILITIES
}
