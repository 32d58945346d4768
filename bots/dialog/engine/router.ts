import { setPendingForm } from '../../../core/learners/accounts.ts'
import { isSuspended } from '../../../core/learners/learner.ts'
import { NOT_FOUND, refuse } from '../../../core/refusal.ts'
import type { Input } from '../contract/port.ts'
import type { Form, Screen } from '../contract/screen.ts'
import { suspension } from '../features/admin/suspension.ts'
import { helpScreen, notUnderstoodScreen, privateOnlyScreen } from '../features/home/help.ts'
import { FEATURES } from '../features.ts'
import { headed } from '../widgets/compose.ts'
import { go } from '../widgets/navigation.ts'
import type { ActionRoute, Command, DialogScope, Feature, Reply } from './feature.ts'
import {
  answerField,
  askAgain,
  askField,
  buildForm,
  checkValues,
  type Filled,
  fillField,
  pendingForm,
  valuesOf,
} from './forms.ts'
import { actionIdOf } from './payload.ts'
import { ACTIONS, COMMANDS, LINKS } from './registry.ts'

export type Routed = Reply | { readonly form: Form }

/** Finds the handler for what a person did, and runs it. */
export async function route(context: DialogScope, input: Input): Promise<Routed> {
  switch (input.kind) {
    case 'command':
      return runCommand(context, input.name, input.argument.trim())
    case 'press':
      return press(context, input.payload)
    case 'submit':
      return submit(context, input)
    case 'text': {
      if (context.chat.kind === 'group')
        return (await firstFeatureReply(context, (feature) => feature.groupText?.(context, input.text))) ?? {}
      const pending = !context.abilities.forms && pendingForm(context)
      if (pending) return continueForm(context, await fillField(context, pending, input.text))
      const taken = await firstFeatureReply(context, (feature) => feature.text?.(context, input.text))
      return taken ?? notUnderstoodScreen(context)
    }
    case 'file': {
      const inGroup =
        context.chat.kind === 'group' &&
        (await firstFeatureReply(context, (feature) => feature.groupFile?.(context, input.file)))
      if (inGroup) return inGroup
      const denied = checkAllowed(context, {}, 'import')
      if (denied) return denied
      const taken = await firstFeatureReply(context, (feature) => feature.file?.(context, input.file, input.caption))
      await setPendingForm(context, null)
      return taken ?? {}
    }
  }
}

export function asksAdmin(input: Input): boolean {
  if (input.kind === 'file') return true
  if (input.kind === 'command') return COMMANDS.get(input.name.toLowerCase())?.asksAdmin ?? false
  if (input.kind !== 'press' && input.kind !== 'submit') return false
  const id = actionIdOf(input.payload)
  return (id === go.id ? COMMANDS.get(go.read(input.payload)?.[0] ?? '') : ACTIONS.get(id))?.asksAdmin ?? false
}

export function usesGroupCommit(input: Input): boolean {
  const route = input.kind === 'press' ? ACTIONS.get(actionIdOf(input.payload)) : undefined
  return route?.groupCommit ?? route?.inConvoys ?? false
}

async function runCommand(context: DialogScope, name: string, argument: string): Promise<Reply> {
  const [word = '', ...rest] = argument.split('_')
  const link = name === 'start' ? LINKS.get(word) : undefined
  const linked = name === 'start' ? COMMANDS.get(argument) : undefined
  const command = linked ?? COMMANDS.get(name.toLowerCase())
  const denied = checkAllowed(context, link ? {} : (command ?? {}), command?.name ?? 'help')
  if (denied) return denied
  if (!command?.keepsForm) await setPendingForm(context, null)
  if (link) return link(context, rest.join('_'))
  if (command) return command.run(context, linked ? '' : argument)
  return headed([context.t('unknown-command', { name })], helpScreen(context))
}

async function press(context: DialogScope, payload: string): Promise<Routed> {
  const id = actionIdOf(payload)
  const pending = pendingForm(context)
  if (id === go.id) return runCommand(context, go.read(payload)?.[0] ?? 'start', '')
  if (id === answerField.id) {
    const [askedAtMs, answer] = answerField.read(payload) ?? []
    if (!pending || pending.askedAtMs !== askedAtMs || context.chat.kind !== 'private') return NOT_FOUND
    return continueForm(context, await fillField(context, pending, answer === 'empty' ? '' : undefined))
  }

  const handler = ACTIONS.get(id)
  if (!handler) return NOT_FOUND
  const denied = checkAllowed(context, handler)
  if (denied) return denied
  await setPendingForm(context, null)
  const reply = (await handler.press(context, payload)) ?? NOT_FOUND
  if (!('fields' in reply)) return reply
  const form = buildForm(
    context,
    reply,
    payload,
    pending?.form.payload === payload ? valuesOf(pending.form) : undefined,
  )
  if (context.abilities.forms) return { form }
  return context.chat.kind === 'private'
    ? continueForm(context, await askField(context, form, 0))
    : refuse('private-only')
}

async function submit(context: DialogScope, { payload, values: typed }: Filled): Promise<Reply> {
  const handler = ACTIONS.get(actionIdOf(payload))
  if (!handler?.submit) return NOT_FOUND
  const denied = checkAllowed(context, handler)
  if (denied) return denied
  const spec = (await handler.press(context, payload)) ?? NOT_FOUND
  if (!('fields' in spec)) return spec

  await setPendingForm(context, null)
  const values = (field: string): string => typed[field]?.trim() ?? ''
  const problem = checkValues(context, spec.fields, values)
  const reply = problem ? { invalid: problem } : ((await handler.submit(context, payload, values)) ?? NOT_FOUND)
  if (!('invalid' in reply)) return reply
  return continueForm(context, await askAgain(context, buildForm(context, spec, payload, typed), reply.invalid))
}

function continueForm(context: DialogScope, next: Screen | Filled): Promise<Reply> | Reply {
  return 'lines' in next ? next : submit(context, next)
}

async function firstFeatureReply(
  context: DialogScope,
  ask: (feature: Feature) => Promise<Reply | undefined> | Reply | undefined,
): Promise<Reply | undefined> {
  if (isSuspended(context)) return suspension(context)
  for (const feature of FEATURES) {
    const reply = await ask(feature)
    if (reply) return reply
  }
  return undefined
}

/** Returns the reply for a route that may not run, because the learner is suspended or the chat is public. */
function checkAllowed(
  context: DialogScope,
  options: Pick<Command | ActionRoute, 'inGroups' | 'whileSuspended'>,
  commandName?: string,
): Reply | undefined {
  if (isSuspended(context) && !options.whileSuspended) return suspension(context)
  if (context.chat.kind === 'private' || context.abilities.privateReplies || options.inGroups) return undefined
  if (commandName === undefined) return refuse('private-only')
  return { screen: privateOnlyScreen(context, commandName), audience: 'everyone', fresh: true }
}
