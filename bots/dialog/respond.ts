import { type Arrival, arrive, type Visitor } from '../../core/learners/arrive.ts'
import type { Profile } from '../../core/learners/identity.ts'
import { takeNews } from '../../core/learners/news.ts'
import { isRefusal, type Refusal } from '../../core/refusal.ts'
import type { Scope } from '../../core/scope.ts'
import type { LearnerId } from '../../db/ids.ts'
import { commandList } from './commands.ts'
import { headed, screen } from './compose.ts'
import type { Context, Staged } from './feature.ts'
import { currentScreen } from './home/current.ts'
import { homeButton } from './navigation.ts'
import type { Abilities, Chat, ChatEvent, Input } from './port.ts'
import { route } from './router.ts'
import { NEWS } from './routes.ts'
import type { Form, Screen } from './screen.ts'
import { refusalText, translator } from './words.ts'

/** All that is to be shown for one event, decided inside its transaction. */
export interface Response extends Staged {
  readonly form?: Form
}

export function contextOf(visitor: Visitor, abilities: Abilities, chat?: Chat, isChatAdmin = false): Context {
  const { platform, workspace, privateChatId } = visitor.account
  return {
    abilities,
    ...visitor,
    isChatAdmin,
    chat: chat ?? { platform, workspace, id: privateChatId ?? '', kind: 'private' },
    // A handler may change the learner's language and then word its reply.
    get t() {
      return translator(visitor.learner.locale)
    },
    commands: () => commandList(visitor.learner.locale ?? undefined, visitor.installation),
  }
}

export async function respond(
  scope: Scope,
  { id, chat, input }: ChatEvent,
  sender: Profile,
  { abilities, isChatAdmin }: Pick<Context, 'abilities' | 'isChatAdmin'>,
): Promise<{ learnerId: LearnerId; response: Response }> {
  const privateChatId = chat.kind === 'private' ? chat.id : undefined
  const { visitor, standing } = await arrive(scope, sender, { id, privateChatId })
  const context = contextOf(visitor, abilities, chat, isChatAdmin)
  return { learnerId: visitor.learner.id, response: await responseTo(context, standing, input) }
}

async function responseTo(context: Context, standing: Arrival['standing'], input: Input): Promise<Response> {
  if (standing === 'too-fast') return { toast: context.t('too-fast') }
  if (standing === 'repeat') return context.chat.kind === 'private' ? { screen: await currentScreen(context) } : {}

  const reply = await route(context, storable(input))
  if ('form' in reply) return reply
  const staged = isRefusal(reply) ? wordRefusal(context, reply, input) : 'lines' in reply ? { screen: reply } : reply
  if (!staged.screen || staged.audience === 'everyone') return staged
  return { ...staged, screen: await withNews(context, staged.screen) }
}

async function withNews(context: Context, body: Screen): Promise<Screen> {
  const news = await takeNews(context)
  return news.length === 0
    ? body
    : headed(
        news.map(({ kind, data }) => NEWS.get(kind)?.word(context, data)),
        body,
      )
}

/** A refused press leaves its message alone: the message may be someone else's, or still useful. */
function wordRefusal(context: Context, refusal: Refusal, input: Input): Staged {
  const text = refusalText(context.t, refusal)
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
