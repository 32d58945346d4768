import { type AccountScope, type ActionStart, beginAction } from '../../../core/learners/begin-action.ts'
import { resumeChat } from '../../../core/learners/chats.ts'
import type { Profile } from '../../../core/learners/identity.ts'
import { takeNews } from '../../../core/learners/news.ts'
import { isRefusal } from '../../../core/refusal.ts'
import type { Scope } from '../../../core/scope.ts'
import type { LearnerId } from '../../../db/ids.ts'
import type { Abilities, Chat, ChatEvent, Input } from '../contract/port.ts'
import type { Form, Screen } from '../contract/screen.ts'
import { currentScreen } from '../features/home/current.ts'
import { refusalText, translator } from '../i18n.ts'
import { headed, screen } from '../widgets/compose.ts'
import { homeButton } from '../widgets/navigation.ts'
import type { DialogScope, ReplyParts } from './feature.ts'
import { commandList, NEWS } from './registry.ts'
import { type Routed, route } from './router.ts'

/** All that is to be shown for one event, decided inside its transaction. */
export interface Response extends ReplyParts {
  readonly form?: Form
  /** The same refusal, with the names of those who may do it. */
  readonly naming?: (admins: string[]) => Response
}

export function contextOf(actor: AccountScope, abilities: Abilities, chat?: Chat, isChatAdmin = false): DialogScope {
  const { platform, workspace, privateChatId } = actor.account
  return {
    abilities,
    ...actor,
    isChatAdmin,
    chat: chat ?? { platform, workspace, id: privateChatId ?? '', kind: 'private' },
    // A getter, since a handler may change the learner's language before it builds its reply.
    get t() {
      return translator(actor.learner.locale)
    },
    commands: () => commandList(actor.learner.locale ?? undefined, actor.installation),
  }
}

export async function respond(
  scope: Scope,
  { id, chat, input }: ChatEvent,
  sender: Profile,
  { abilities, isChatAdmin }: Pick<DialogScope, 'abilities' | 'isChatAdmin'>,
): Promise<{ learnerId: LearnerId; response: Response }> {
  const privateChatId = chat.kind === 'private' ? chat.id : undefined
  const { actor, status } = await beginAction(scope, sender, { id, privateChatId })
  if (chat.kind === 'group' && status === 'fresh') await resumeChat(scope, chat)
  const context = contextOf(actor, abilities, chat, isChatAdmin)
  return { learnerId: actor.learner.id, response: await responseTo(context, status, input) }
}

async function responseTo(context: DialogScope, status: ActionStart['status'], input: Input): Promise<Response> {
  if (status === 'too-fast') return { toast: context.t('too-fast') }
  if (status === 'repeat') return context.chat.kind === 'private' ? { screen: await currentScreen(context) } : {}

  const reply = await followed(context, input, await route(context, storable(input)))
  if ('form' in reply) return reply
  if (isRefusal(reply) && context.chat.kind === 'group' && NEED_AN_ADMIN.includes(reply.refused)) {
    const { t } = context
    const text = refusalText(t, reply)
    const naming = (admins: string[]) =>
      renderRefusal(context, `${text} ${t('group-ask-admins', { names: admins.join(', ') })}`, input)
    return { ...renderRefusal(context, text, input), naming }
  }
  const parts = isRefusal(reply)
    ? renderRefusal(context, refusalText(context.t, reply), input)
    : 'lines' in reply
      ? { screen: reply }
      : reply
  if (!parts.screen || parts.audience === 'everyone') return parts
  return {
    ...parts,
    screen: await withNews(context, parts.isFinal ? parts.screen : withWhereResultGoes(context, parts.screen)),
  }
}

const NEED_AN_ADMIN = ['group-chat-admin', 'no-group-here']

/** Answers a reply's `follow` here where that can be private. Elsewhere it stays for a press, and is a link otherwise. */
async function followed(context: DialogScope, input: Input, reply: Routed): Promise<Routed> {
  if (!('follow' in reply) || !reply.follow) return reply
  const { t, chat, abilities } = context
  if (chat.kind === 'private' || abilities.privateReplies)
    return route(context, { kind: 'command', name: 'start', argument: reply.follow })
  const url = abilities.deepLink?.(reply.follow)
  if (url === undefined) return { toast: reply.toast }
  if (input.kind === 'press') return reply
  const link = screen({ lines: [reply.toast], buttons: [[{ label: t('button-open-private'), url }]] })
  return { screen: link, audience: 'everyone', fresh: true }
}

/** A screen that shows work in progress would stay like that for ever where no job can edit it. */
function withWhereResultGoes({ t, chat, abilities, held }: DialogScope, body: Screen): Screen {
  if (held.length === 0 || chat.kind === 'private' || abilities.editsPrivateReplies) return body
  return { ...body, lines: [...body.lines, [], [{ text: t('result-in-private') }]] }
}

async function withNews(context: DialogScope, body: Screen): Promise<Screen> {
  const news = await takeNews(context)
  for (const { kind, data } of news) await NEWS.get(kind)?.onShown?.(context, data)
  return news.length === 0
    ? body
    : headed(
        news.map(({ kind, data }) => NEWS.get(kind)?.render(context, data)),
        body,
      )
}

/** A refused press leaves its message alone: the message may be someone else's, or still useful. */
function renderRefusal(context: DialogScope, text: string, input: Input): ReplyParts {
  const noRoom = context.chat.kind === 'group' && !context.abilities.privateReplies
  if (input.kind === 'press' || noRoom) return { toast: text }
  return { screen: screen({ lines: [`⚠️ ${text}`], buttons: [[homeButton(context)]] }), fresh: true }
}

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
function storable(input: Input): Input {
  if (input.kind === 'press') return input
  return JSON.parse(JSON.stringify(input), (_key, value: unknown) =>
    typeof value === 'string' ? value.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\ufffd') : value,
  )
}
