import type { Profile } from '../../core/learners/identity.ts'
import type { Chat } from '../dialog/contract/port.ts'
import type { Workspace } from './api.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf } from './errors.ts'
import { type Incoming, type Interaction, readIncoming, titleOf } from './incoming.ts'
import { isDirect } from './place.ts'
import { renderHome } from './render.ts'
import type { ReplyTarget } from './reply-methods.ts'
import { createResponder } from './responder.ts'

/** The acknowledgement for Slack, which redelivers an event that is not `taken`. */
export type Answer = { readonly taken: true; readonly body?: object } | { readonly taken: false }

/** Takes a payload from either transport, and calls `answer` once, within Slack's three seconds. */
export type Receive = (body: unknown, answer: (answer: Answer) => unknown) => void

export interface Inbox {
  readonly receive: Receive
  open(): void
  /** Stops accepting events, and waits for those being handled. */
  close(): Promise<void>
}

export const ACK_DEADLINE_MS = 2500

const TAKEN: Answer = { taken: true }

/**
 * Acknowledges an event after handling it. Bolt's `App` does so before any listener runs, so a crash would lose the
 * event.
 */
export function createInbox(context: SlackDeps): Inbox {
  const inFlight = new Set<Promise<unknown>>()
  let isOpen = false
  return {
    receive(body, answer) {
      const work = (isOpen ? take(context, body, answer) : Promise.resolve(answer({ taken: false })))
        .catch((error) => context.log.error({ cause: causeOf(error) }, 'A Slack event failed'))
        .finally(() => inFlight.delete(work))
      inFlight.add(work)
    },
    open() {
      isOpen = true
    },
    async close() {
      isOpen = false
      await Promise.all(inFlight)
    },
  }
}

async function take(context: SlackDeps, body: unknown, answer: (answer: Answer) => unknown): Promise<void> {
  const { dialog, log, sleep } = context
  const incoming = readIncoming(body, () => dialog.commands())
  if (!incoming) return void (await answer(TAKEN))

  const handled = handle(context, incoming).then(
    () => true,
    (error) => {
      log.error({ kind: incoming.kind, cause: causeOf(error) }, 'A Slack event could not be handled')
      return false
    },
  )
  // Slack never repeats a command or a press, so holding back their acknowledgement would only show a spinner.
  const isUrgent = incoming.kind === 'command' || incoming.kind === 'press' || incoming.kind === 'home-opened'
  const timer = new AbortController()
  const isTaken = isUrgent || (await Promise.race([handled, sleep(ACK_DEADLINE_MS, timer.signal).then(() => true)]))
  timer.abort()

  await answer(isTaken ? TAKEN : await refusal(context, incoming))
  if (!(await handled) && isTaken && 'inputs' in incoming) await apologise(context, incoming)
}

/** A form stays open with what was typed in it. Anything else is left for Slack to deliver again. */
async function refusal(context: SlackDeps, incoming: Incoming): Promise<Answer> {
  if (incoming.kind !== 'submit') return { taken: false }
  const [input] = incoming.inputs
  const [field] = input?.kind === 'submit' ? Object.keys(input.values) : []
  if (!field) return { taken: false }
  // This can fail while the database is down, since the workspace's token may be stored there.
  const target = await resolveTarget(context, incoming).catch(() => undefined)
  const errors = { [field]: context.dialog.phrase('unavailable', target?.sender.locale) }
  return { taken: true, body: { response_action: 'errors', errors } }
}

async function apologise(context: SlackDeps, act: Interaction): Promise<void> {
  const target = await resolveTarget(context, act)
  if (target) await createResponder(context, target).toast(context.dialog.phrase('unavailable', target.sender.locale))
}

async function handle(context: SlackDeps, incoming: Incoming): Promise<void> {
  const { dialog, installations, people } = context
  const here = { platform: 'slack', workspace: incoming.team } as const
  switch (incoming.kind) {
    case 'uninstalled':
      if (await installations.forget(incoming.team)) await dialog.observe({ kind: 'uninstalled', ...here })
      return
    case 'removed':
      return dialog.observe({ kind: 'chat-left', chat: { ...here, id: incoming.channel, kind: 'group' } })
    case 'added': {
      const workspace = await installations.find(incoming.team)
      if (!workspace) return
      const info = await workspace.api.conversations.info({ channel: incoming.channel }).catch(() => undefined)
      const chat: Chat = { ...here, id: incoming.channel, kind: 'group', title: titleOf(info?.channel?.name) }
      const by = incoming.by && (await people.profile(workspace, incoming.by))
      return dialog.observe({ kind: 'chat-joined', chat, by, locale: by?.locale })
    }
    case 'member-left': {
      const workspace = await installations.find(incoming.team)
      if (!workspace) return
      const { platform, workspace: home, userId } = await people.profile(workspace, incoming.member)
      const chats: Chat[] = [{ ...here, id: incoming.channel, kind: 'group' }]
      return dialog.observe({ kind: 'member-left', chats, account: { platform, workspace: home, userId } })
    }
    case 'home-opened': {
      const workspace = await installations.find(incoming.team)
      return workspace && publishHome(context, workspace, await people.profile(workspace, incoming.actor))
    }
    default:
      return passToDialog(context, incoming)
  }
}

async function passToDialog(context: SlackDeps, act: Interaction): Promise<void> {
  const target = await resolveTarget(context, act)
  if (!target) return context.log.warn({ team: act.team }, 'An event came from a Slack workspace with no install')
  const { workspace, sender, chat } = target
  for (const [index, input] of act.inputs.entries()) {
    await context.dialog.handle({ id: `${act.id}:${index}`, sender, chat, input }, createResponder(context, target))
  }
  if (!act.place.channel) await publishHome(context, workspace, sender)
}

async function resolveTarget(context: SlackDeps, act: Interaction): Promise<ReplyTarget | undefined> {
  const workspace = await context.installations.find(act.team)
  if (!workspace) return undefined
  const [sender, chat] = await Promise.all([
    context.people.profile(workspace, act.actor),
    chatOf(context, workspace, act),
  ])
  return { act, workspace, sender, chat }
}

async function chatOf({ people, log }: SlackDeps, workspace: Workspace, { place, actor }: Interaction): Promise<Chat> {
  const { channel, title } = place
  const here = { platform: 'slack', workspace: workspace.id } as const
  if (channel && place.isOwnChat) return { ...here, id: channel, kind: 'private' }
  if (channel && !isDirect(channel)) return { ...here, id: channel, kind: 'group', title }
  // A slash command also works between two people. In doubt, a post to the user's id reaches their own chat.
  const own = await people.ownChat(workspace, actor.id).catch((error) => {
    log.warn({ cause: causeOf(error) }, 'Could not open a Slack chat')
    return actor.id
  })
  const isElsewhere = channel && isDirect(own) && own !== channel
  return isElsewhere ? { ...here, id: channel, kind: 'group' } : { ...here, id: own, kind: 'private' }
}

/** The tab is redrawn whenever it is opened, so a failure here is no reason to fail the event. */
async function publishHome({ dialog, log }: SlackDeps, { api }: Workspace, profile: Profile): Promise<void> {
  try {
    await api.views.publish({ user_id: profile.userId, view: renderHome(await dialog.glance(profile)) })
  } catch (error) {
    log.warn({ cause: causeOf(error) }, 'Could not draw a Slack Home tab')
  }
}
