import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIInteraction,
  type GatewayMessageCreateDispatchData,
  InteractionResponseType,
  InteractionType,
} from 'discord.js'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import type { Change, ChatEvent, Responder } from '../dialog/contract/port.ts'
import { opensForm } from '../dialog/contract/screen.ts'
import { createUploadCache } from '../dialog/contract/upload-cache.ts'
import type { Api } from './api.ts'
import { completions } from './commands.ts'
import { startExchange } from './exchange.ts'
import type { GatewayListener } from './gateway.ts'
import { channelIdOf, interactionEvent, messageEvents } from './incoming.ts'
import { keptFiles } from './kept-files.ts'
import type { PageWriter } from './pages.ts'
import { interactionResponder, messageResponder, silentResponder } from './responder.ts'

/**
 * How long the dialog has before the adapter responds in its place. Discord allows 3 s, network time included. A modal
 * and autocomplete cannot follow a deferral, so they get nearly all of it.
 */
const DEADLINES_MS = { reply: 1500, lastMoment: 2400 }
const REMEMBERED_INTERACTIONS = 10_000

/** Calls `fire` after a delay, unless the function that it returns is called first. */
export type Timer = (delayMs: number, fire: () => void) => () => void

export interface Inbox extends GatewayListener {
  /** What Discord said of the person's permissions, if an interaction of theirs in that channel is being handled. */
  interactionPermissions(channelId: string, userId: string): string | undefined
  /** Resolves when the events being handled have been answered. */
  drain(): Promise<void>
}

/** Hands what the gateway delivers to the dialog, and sees that every interaction is acknowledged in time. */
export function createInbox(api: Api, deps: AdapterDeps, timer: Timer): Inbox {
  const { dialog, log, clock } = deps
  const uploads = createUploadCache('discord', deps)
  const inFlight = new Set<Promise<unknown>>()
  const interactionsInHand = new Set<APIInteraction>()
  const seen = new Set<string>()

  const keptFor = (event?: ChatEvent) => keptFiles(uploads, event?.sender?.userId ?? '')

  function writerFor({ sender }: ChatEvent): PageWriter {
    return { log, isReply: true, words: (key) => dialog.phrase(key, sender?.locale) }
  }

  function track(work: Promise<unknown>) {
    const tracked = work
      .catch((err) => log.error({ err }, 'Could not answer on Discord'))
      .finally(() => inFlight.delete(tracked))
    inFlight.add(tracked)
  }

  function isRepeat(id: string) {
    if (seen.has(id)) return true
    const [oldest] = seen.add(id)
    if (oldest && seen.size > REMEMBERED_INTERACTIONS) seen.delete(oldest)
    return false
  }

  async function handle(event: ChatEvent, responder: Responder) {
    try {
      await dialog.handle(event, responder)
    } catch (err) {
      // Discord cannot redeliver an event, so the person is asked to try again.
      log.error({ err }, 'Could not handle a Discord event')
      await responder.toast(dialog.phrase('unavailable', event.sender?.locale))
    }
  }

  async function answer(interaction: APIInteraction, event: ChatEvent) {
    const exchange = startExchange(api, interaction, clock.now(), keptFor(event))
    const responder = interactionResponder(exchange, interaction, writerFor(event))
    const wantsForm = event.input.kind === 'press' && opensForm(event.input.payload)
    const cancel = timer(wantsForm ? DEADLINES_MS.lastMoment : DEADLINES_MS.reply, () => track(responder.defer()))
    try {
      await handle(event, responder)
    } finally {
      cancel()
      await responder.close()
    }
  }

  async function complete(interaction: APIApplicationCommandAutocompleteInteraction) {
    const choices = await new Promise((resolve) => {
      const cancel = timer(DEADLINES_MS.lastMoment, () => resolve([]))
      const finish = (found: unknown[]) => {
        cancel()
        resolve(found)
      }
      completions(dialog, interaction).then(finish, (err) => {
        log.error({ err }, 'Could not complete a Discord command')
        finish([])
      })
    })
    const exchange = startExchange(api, interaction, clock.now(), keptFor())
    await exchange.open(InteractionResponseType.ApplicationCommandAutocompleteResult, { choices })
  }

  async function takeInteraction(interaction: APIInteraction, channelTitle: string | undefined) {
    const repeat = isRepeat(interaction.id)
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) return repeat || complete(interaction)
    const event = interactionEvent(interaction, channelTitle)
    return event && (repeat ? handle(event, silentResponder(interaction)) : answer(interaction, event))
  }

  async function takeMessage(message: GatewayMessageCreateDispatchData) {
    for (const event of messageEvents(message)) {
      await handle(event, messageResponder(api, event.chat.id, writerFor(event), keptFor(event)))
    }
  }

  async function observe(changes: Change[]) {
    for (const change of changes) await dialog.observe(change)
  }

  return {
    interaction(interaction, channelTitle) {
      interactionsInHand.add(interaction)
      track(takeInteraction(interaction, channelTitle).finally(() => interactionsInHand.delete(interaction)))
    },
    message: (message) => track(takeMessage(message)),
    changes: (changes) => track(observe(changes)),
    interactionPermissions: (channelId, userId) =>
      [...interactionsInHand].findLast((each) => channelIdOf(each) === channelId && each.member?.user.id === userId)
        ?.member?.permissions,
    async drain() {
      while (inFlight.size > 0) await Promise.all(inFlight)
    },
  }
}
