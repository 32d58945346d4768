import { existsSync, readFileSync } from 'node:fs'
import { needsShared } from '../../needs.ts'
import { Refusal } from './state.ts'

interface MethodSpec {
  args: Record<string, { required: boolean; type?: string | string[] }>
}

const folder = needsShared('platforms/specs/slack/api-ref/methods')
const specs = new Map<string, MethodSpec>()

const FORMS: Record<string, RegExp> = {
  boolean: /^(true|false|0|1)$/,
  integer: /^\d+$/,
  timestamp: /^\d+\.\d+$/,
  array: /^\[/,
}

/** Checks the names, presence and types of a call's arguments against Slack's reference, where that is at hand. */
export function checkArguments(method: string, args: Record<string, string>) {
  if (!folder) return
  const path = `${folder}/${method.split('.')[0]}/${method}.json`
  if (!specs.has(method) && !existsSync(path)) throw new Refusal('unknown_method', 'is not in the reference')
  const spec: MethodSpec = specs.get(method) ?? JSON.parse(readFileSync(path, 'utf8'))
  specs.set(method, spec)

  for (const [name, { required }] of Object.entries(spec.args)) {
    if (required && !args[name]) throw new Refusal('invalid_arguments', `lacks ${name}`)
  }
  for (const [name, value] of Object.entries(args)) {
    const arg = spec.args[name]
    if (!arg) throw new Refusal('invalid_arguments', `takes no ${name}`)
    const fits = [arg.type ?? 'string'].flat().some((type) => FORMS[type]?.test(value) ?? true)
    if (!fits) throw new Refusal('invalid_arguments', `${name} is not of type ${arg.type}`)
  }
}
