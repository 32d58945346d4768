import {
  type APIInteraction,
  type APIMessage,
  InteractionResponseType as Callback,
  MessageFlags,
  RESTJSONErrorCodes,
  type RESTPostAPIInteractionCallbackWithResponseResult,
  Routes,
} from 'discord.js'
import { MINUTE_MS } from '../../lib/clock.ts'
import type { Api } from './api.ts'
import { isRefusal } from './errors.ts'
import { channelIdOf } from './incoming.ts'
import type { KeptFiles } from './kept-files.ts'
import { type Edit, editMessage, type Posted, webhookMessageRoute } from './messages.ts'
import { type Page, renderToast } from './render.ts'

/** A little under Discord's 15 minutes. */
const TOKEN_LIFE_MS = 14 * MINUTE_MS
const ORIGINAL = '@original'

/** The API calls that answer one interaction. Each depends on the responses made so far, so call them one at a time. */
export interface Exchange {
  /** Sends the initial response unless one has been sent, and returns whether it did. */
  open(type: Callback.Modal | Callback.ApplicationCommandAutocompleteResult, data: object): Promise<boolean>
  /** Sends a deferred response, unless the initial one has been sent. */
  defer(): Promise<void>
  /** Edits the message whose button was pressed. Undefined if it can no longer be edited. */
  editPressed(page: Edit): Promise<Posted | undefined>
  add(page: Page, ephemeral: boolean): Promise<Posted>
  /** Leaves neither "This interaction failed" nor "thinking…" behind. */
  close(): Promise<void>
}

export function isEphemeral(message: APIMessage): boolean {
  return Boolean((message.flags ?? 0) & MessageFlags.Ephemeral)
}

export function startExchange(api: Api, interaction: APIInteraction, now: Date, kept: KeptFiles): Exchange {
  const { id, token, application_id: applicationId, message: pressed } = interaction
  const webhook = { applicationId, token, expiresAtMs: now.getTime() + TOKEN_LIFE_MS }
  const inServer = interaction.guild_id !== undefined
  /** What the first response made `@original` stand for. */
  let original: 'nothing yet' | 'pressed' | 'thinking' | 'something else' = 'nothing yet'
  let isEdited = false

  const posted = (id: string, ephemeral: boolean, ownId?: string): Posted => ({
    id,
    channelId: channelIdOf(interaction),
    isPersonal: ephemeral || !inServer,
    webhook,
    publicId: inServer && !ephemeral ? ownId : undefined,
  })
  const editOriginal = async (page: Edit) =>
    kept.remember(page, await api.patch(webhookMessageRoute(webhook, ORIGINAL), { ...page, auth: false }))
  const deleteOriginal = () => api.delete(webhookMessageRoute(webhook, ORIGINAL), { auth: false })

  /** With `wantsId`, returns the id of the message that the response made. */
  async function respond(becomes: typeof original, type: Callback, data?: object, wantsId = false) {
    const query = wantsId ? new URLSearchParams({ with_response: 'true' }) : undefined
    const request = { body: { type, data }, auth: false, query }
    const answer = await api
      .post<RESTPostAPIInteractionCallbackWithResponseResult | undefined>(
        Routes.interactionCallback(id, token),
        request,
      )
      .catch((error) => {
        // "Already acknowledged" means that an earlier attempt succeeded and its response was lost.
        if (!isRefusal(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error
        return undefined
      })
    original = becomes
    return answer?.resource?.message?.id
  }

  async function defer() {
    if (original !== 'nothing yet') return
    if (pressed) return void (await respond('pressed', Callback.DeferredMessageUpdate))
    await respond(
      'thinking',
      Callback.DeferredChannelMessageWithSource,
      inServer ? { flags: MessageFlags.Ephemeral } : {},
    )
  }

  async function add(page: Page, ephemeral: boolean): Promise<Posted> {
    const body = { ...page.body, flags: page.body.flags | (ephemeral ? MessageFlags.Ephemeral : 0) }
    // An upload can take longer than the 3 s allowed for the initial response.
    if (page.files.length > 0) await defer()
    if (original === 'nothing yet') {
      const ownId = await respond('something else', Callback.ChannelMessageWithSource, body, inServer && !ephemeral)
      return posted(ORIGINAL, ephemeral, ownId)
    }
    const thinking = original === 'thinking'
    if (thinking) {
      // The next message always replaces "thinking…", and keeps its audience whatever it asks for.
      const sameAudience = ephemeral === inServer
      await editOriginal(sameAudience ? page : renderToast('…'))
      original = 'something else'
      if (sameAudience) return posted(ORIGINAL, ephemeral)
    }
    const request = { body, files: page.files, auth: false }
    const message = await api
      .post<APIMessage>(Routes.webhook(applicationId, token), request)
      .finally(() => thinking && deleteOriginal())
    await kept.remember(page, message)
    return posted(message.id, ephemeral, message.id)
  }

  return {
    add,
    defer,
    async open(type, data) {
      if (original !== 'nothing yet') return false
      await respond('something else', type, data)
      return true
    },
    async editPressed(change) {
      if (!pressed) return undefined
      // What the press says of the message's files holds only until the first edit.
      const page = isEdited ? change : await kept.keepIn(pressed, change)
      isEdited = true
      if (page.files?.length) await defer()
      if (original === 'nothing yet') await respond('pressed', Callback.UpdateMessage, page.body)
      else if (original === 'pressed') await editOriginal(page)
      else if (isEphemeral(pressed)) return undefined
      else await editMessage(api, { ...posted(pressed.id, false), webhook: undefined }, page)
      // A message that is not ephemeral can be edited through its channel, even after the token has expired.
      return isEphemeral(pressed) ? posted(ORIGINAL, true) : { ...posted(pressed.id, false), webhook: undefined }
    },
    async close() {
      await defer()
      if (original === 'thinking') await deleteOriginal()
    },
  }
}
