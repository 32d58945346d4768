import type { AccountScope } from '../../../core/learners/begin-action.ts'
import type { GroupChat } from '../../../core/learners/chats.ts'
import type { NewsKind } from '../../../core/learners/news.ts'
import type { NoticeKind } from '../../../core/learners/outbox.ts'
import { isRefusal, type Refusal } from '../../../core/refusal.ts'
import type { Installation, Scope } from '../../../core/scope.ts'
import type { Abilities, Chat, CommandInfo, RemoteFile } from '../contract/port.ts'
import type { Field, Screen } from '../contract/screen.ts'
import { refusalText, type Translate } from '../i18n.ts'
import type { Text } from '../widgets/compose.ts'
import type { Action } from './payload.ts'

/** A handler's scope: one transaction that holds the learner's lock. It can be passed to any core action. */
export interface DialogScope extends AccountScope {
  readonly t: Translate
  readonly chat: Chat
  readonly abilities: Abilities
  /** Whether the platform lets the sender manage this group chat. Known only to routes that set `asksAdmin`. */
  readonly isChatAdmin: boolean
  /** The commands that this installation offers. */
  commands(): CommandInfo[]
}

/**
 * The scope in which a notice to a group chat is rendered. No learner is locked, and the group chooses the language.
 */
export interface ChatScope extends Scope {
  readonly chat: GroupChat
  readonly abilities: Abilities
}

/** A bare screen is for the sender, and replaces the message whose button was pressed. */
export type Reply = Screen | Refusal | ReplyParts

export interface ReplyParts {
  readonly toast?: string
  readonly screen?: Screen
  /** Leave the pressed message as it is, and send a new one. */
  readonly fresh?: boolean
  readonly audience?: 'everyone'
  /** Keeps a screen for everyone as the chat's post of this name, so that later notices edit it. */
  readonly post?: string
  /** A task that this reply starts leaves its message alone, and writes in the private chat. */
  readonly isFinal?: boolean
  /**
   * A deep link's argument, to answer with. Where a reply cannot be private, a press opens the private chat by it, and
   * `toast` is shown only if that cannot be done.
   */
  readonly follow?: string
}

type Handler<Args extends unknown[], Result = Reply> = (context: DialogScope, ...args: Args) => Promise<Result> | Result

interface RouteOptions {
  /** It answers with a toast or a screen for everyone, so it can run in a group that has no private replies. */
  readonly inGroups?: boolean
  readonly asksAdmin?: boolean
  /** A suspended learner may still do this. */
  readonly whileSuspended?: boolean
  /**
   * May share a transaction with other learners' taps under load. It must be quick and write only its learner's rows,
   * which test/study/group-commit.test.ts checks.
   */
  readonly groupCommit?: boolean
  /** @deprecated The name of `groupCommit` in release 0.1.0. */
  readonly inConvoys?: boolean
}

export interface Command extends RouteOptions {
  /** Its description is the message `command-NAME`, and its argument's is `command-NAME-argument`. */
  readonly name: string
  readonly argument?: string
  readonly takesFile?: boolean
  /** An unlisted command still runs when typed, and explains why it is unavailable. */
  readonly isListed?: (installation: Installation) => boolean
  /** Any other command drops a form that is half filled in. */
  readonly keepsForm?: boolean
  readonly suggest?: (actor: AccountScope, typed: string) => Promise<string[]>
  readonly run: Handler<[argument: string]>
}

export interface FormSpec {
  readonly title: string
  readonly submitLabel?: string
  readonly fields: readonly Field[]
}

/** Trimmed, and within each field's length. An optional field that was left empty reads as `''`. */
export type Values = (field: string) => string

/** Shows the form again under this error text, with what was typed. */
export interface Invalid {
  readonly invalid: string
}

/** Renders a refusal as a warning line, to go above a screen that is still usable. */
export function warning({ t }: Pick<DialogScope, 't'>, refusal: Refusal): string {
  return `⚠️ ${refusalText(t, refusal)}`
}

export function invalid({ t }: DialogScope, refusal: Refusal): Invalid {
  return { invalid: refusalText(t, refusal) }
}

/** Turns a refusal into a validation error, for a form whose refusals are all about what was typed. */
export function orInvalid(context: DialogScope, reply: Reply): Reply | Invalid {
  return isRefusal(reply) ? invalid(context, reply) : reply
}

export interface ActionRoute extends RouteOptions {
  readonly id: string
  readonly press: Handler<[payload: string], Reply | FormSpec | undefined>
  readonly submit?: Handler<[payload: string, values: Values], Reply | Invalid | undefined>
}

export interface NoticeRoute {
  readonly kind: NoticeKind
  readonly render: Handler<[data: unknown], Screen | undefined>
}

export interface ChatNoticeRoute {
  readonly kind: NoticeKind
  readonly render: (context: ChatScope, data: unknown) => Promise<Screen | undefined>
}

export interface NewsRoute {
  readonly name: string
  readonly render: (context: DialogScope, data: unknown) => Text
  readonly onShown?: (context: DialogScope, data: unknown) => Promise<void>
}

/** The routes of one folder in `features/`. Register it in `features.ts`. */
export interface Feature {
  readonly commands?: readonly Command[]
  readonly actions?: readonly ActionRoute[]
  readonly notices?: readonly NoticeRoute[]
  readonly chatNotices?: readonly ChatNoticeRoute[]
  readonly news?: readonly NewsRoute[]
  /** Deep links, by the word before the first `_`. */
  readonly links?: Readonly<Record<string, Handler<[rest: string]>>>
  /** Handles plain text. Features are tried in order until one returns a reply. */
  readonly text?: Handler<[text: string], Reply | undefined>
  /** Text that is addressed to the bot in a group. Where replies are not private, everyone sees the answer. */
  readonly groupText?: Handler<[text: string], Reply | undefined>
  /** A file that is given in a group. If no feature takes it, it is treated as in private, where that can be done. */
  readonly groupFile?: Handler<[file: RemoteFile], Reply | undefined>
  readonly file?: Handler<[file: RemoteFile, caption: string], Reply | undefined>
}

type AnyAction = ((...args: never) => string) & Pick<Action, 'id' | 'read'>

export function onPress<A extends AnyAction>(
  action: A,
  handle: Handler<Parameters<A>>,
  options?: RouteOptions,
): ActionRoute {
  return {
    ...options,
    id: action.id,
    press(context, payload) {
      const args = action.read(payload) as Parameters<A> | undefined
      return args && handle(context, ...args)
    },
  }
}

export function onForm<A extends AnyAction>(
  action: A,
  form: {
    open: Handler<Parameters<A>, FormSpec | Reply>
    submit: Handler<[values: Values, ...Parameters<A>], Reply | Invalid>
  },
  options?: RouteOptions,
): ActionRoute {
  return {
    ...options,
    id: action.id,
    press(context, payload) {
      const args = action.read(payload) as Parameters<A> | undefined
      return args && form.open(context, ...args)
    },
    submit(context, payload, values) {
      const args = action.read(payload) as Parameters<A> | undefined
      return args && form.submit(context, values, ...args)
    },
  }
}

/** A notice is rendered when it is sent, from the state at that time. Without a screen, nothing is sent. */
export function onNotice<Data>(kind: NoticeKind<Data>, render: Handler<[Data], Screen | undefined>): NoticeRoute {
  return { kind, render: (context, data) => render(context, kind.schema.parse(data)) }
}

export function onChatNotice<Data>(
  kind: NoticeKind<Data>,
  render: (context: ChatScope, data: Data) => Promise<Screen | undefined>,
): ChatNoticeRoute {
  return { kind, render: (context, data) => render(context, kind.schema.parse(data)) }
}

export function onNews<Data>(
  kind: NewsKind<Data>,
  render: (context: DialogScope, data: Data) => Text,
  onShown?: (context: DialogScope, data: Data) => Promise<void>,
): NewsRoute {
  return {
    name: kind.name,
    render: (context, data) => render(context, kind.schema.parse(data)),
    onShown: onShown && ((context, data) => onShown(context, kind.schema.parse(data))),
  }
}
