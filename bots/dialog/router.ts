import { setPendingForm } from '../../core/learners/accounts.ts'
import { isSuspended } from '../../core/learners/learner.ts'
import { NOT_FOUND, refuse } from '../../core/refusal.ts'
import { suspension } from './admin/suspension.ts'
import { headed } from './compose.ts'
import type { ActionRoute, Command, Context, Feature, Reply } from './feature.ts'
import { FEATURES } from './features.ts'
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
import { helpScreen, notUnderstoodScreen, privateOnlyScreen } from './home/help.ts'
import { go } from './navigation.ts'
import { actionIdOf } from './payload.ts'
import type { Input } from './port.ts'
import { ACTIONS, COMMANDS, LINKS } from './routes.ts'
import type { Form, Screen } from './screen.ts'

export type Routed = Reply | { readonly form: Form }

/** Finds the handler for what a person did, and runs it. */
export async function route(context: Context, input: Input): Promise<Routed> {
  switch (input.kind) {
    case 'command':
      return runCommand(context, input.name, input.argument.trim())
    case 'press':
      return press(context, input.payload)
    case 'submit':
      return submit(context, input)
    case 'text': {
      if (context.chat.kind === 'group')
        return (await offer(context, (feature) => feature.groupText?.(context, input.text))) ?? {}
      const pending = !context.abilities.forms && pendingForm(context)
      if (pending) return carryOn(context, await fillField(context, pending, input.text))
      const taken = await offer(context, (feature) => feature.text?.(context, input.text))
      return taken ?? notUnderstoodScreen(context)
    }
    case 'file': {
      const barred = bar(context, {}, 'import')
      if (barred) return barred
      const taken = await offer(context, (feature) => feature.file?.(context, input.file, input.caption))
      await setPendingForm(context, null)
      return taken ?? {}
    }
  }
}

export function asksAdmin(input: Input): boolean {
  if (input.kind === 'command') return COMMANDS.get(input.name.toLowerCase())?.asksAdmin ?? false
  if (input.kind !== 'press' && input.kind !== 'submit') return false
  const id = actionIdOf(input.payload)
  return (id === go.id ? COMMANDS.get(go.read(input.payload)?.[0] ?? '') : ACTIONS.get(id))?.asksAdmin ?? false
}

export function goesInConvoys(input: Input): boolean {
  return input.kind === 'press' && (ACTIONS.get(actionIdOf(input.payload))?.inConvoys ?? false)
}

async function runCommand(context: Context, name: string, argument: string): Promise<Reply> {
  const [word = '', ...rest] = argument.split('_')
  const link = name === 'start' ? LINKS.get(word) : undefined
  const linked = name === 'start' ? COMMANDS.get(argument) : undefined
  const command = linked ?? COMMANDS.get(name.toLowerCase())
  const barred = bar(context, link ? {} : (command ?? {}), command?.name ?? 'help')
  if (barred) return barred
  if (!command?.keepsForm) await setPendingForm(context, null)
  if (link) return link(context, rest.join('_'))
  if (command) return command.run(context, linked ? '' : argument)
  return headed([context.t('unknown-command', { name })], helpScreen(context))
}

async function press(context: Context, payload: string): Promise<Routed> {
  const id = actionIdOf(payload)
  const pending = pendingForm(context)
  if (id === go.id) return runCommand(context, go.read(payload)?.[0] ?? 'start', '')
  if (id === answerField.id) {
    const [askedAtMs, answer] = answerField.read(payload) ?? []
    if (!pending || pending.askedAtMs !== askedAtMs || context.chat.kind !== 'private') return NOT_FOUND
    return carryOn(context, await fillField(context, pending, answer === 'empty' ? '' : undefined))
  }

  const handler = ACTIONS.get(id)
  if (!handler) return NOT_FOUND
  const barred = bar(context, handler)
  if (barred) return barred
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
  return context.chat.kind === 'private' ? carryOn(context, await askField(context, form, 0)) : refuse('private-only')
}

async function submit(context: Context, { payload, values: typed }: Filled): Promise<Reply> {
  const handler = ACTIONS.get(actionIdOf(payload))
  if (!handler?.submit) return NOT_FOUND
  const barred = bar(context, handler)
  if (barred) return barred
  const sketch = (await handler.press(context, payload)) ?? NOT_FOUND
  if (!('fields' in sketch)) return sketch

  await setPendingForm(context, null)
  const values = (field: string): string => typed[field]?.trim() ?? ''
  const problem = checkValues(context, sketch.fields, values)
  const reply = problem ? { invalid: problem } : ((await handler.submit(context, payload, values)) ?? NOT_FOUND)
  if (!('invalid' in reply)) return reply
  return carryOn(context, await askAgain(context, buildForm(context, sketch, payload, typed), reply.invalid))
}

function carryOn(context: Context, next: Screen | Filled): Promise<Reply> | Reply {
  return 'lines' in next ? next : submit(context, next)
}

async function offer(
  context: Context,
  ask: (feature: Feature) => Promise<Reply | undefined> | Reply | undefined,
): Promise<Reply | undefined> {
  if (isSuspended(context)) return suspension(context)
  for (const feature of FEATURES) {
    const reply = await ask(feature)
    if (reply) return reply
  }
  return undefined
}

/** Stops what may not run here or now, before it has changed anything. */
function bar(
  context: Context,
  reach: Pick<Command | ActionRoute, 'inGroups' | 'whileSuspended'>,
  commandName?: string,
): Reply | undefined {
  if (isSuspended(context) && !reach.whileSuspended) return suspension(context)
  if (context.chat.kind === 'private' || context.abilities.privateReplies || reach.inGroups) return undefined
  if (commandName === undefined) return refuse('private-only')
  return { screen: privateOnlyScreen(context, commandName), audience: 'everyone', fresh: true }
}
