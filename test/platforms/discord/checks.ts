import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { needsShared } from '../../needs.ts'
import { COMPONENT, type Command, FLAGS, type Message, type MessageBody, type Modal, Refusal } from './state.ts'

const MAX_FILE_BYTES = 10 * 1024 * 1024
const MESSAGE_FIELDS = ['content', 'components', 'attachments', 'allowed_mentions', 'flags', 'nonce', 'enforce_nonce']

const specPath = needsShared('platforms/specs/discord/openapi.json')
let ajv: Ajv2020 | undefined

function demand(holds: unknown, rule: string): void {
  if (!holds) throw new Refusal(400, 50035, `Invalid Form Body: ${rule}`, true)
}

const allDiffer = (values: unknown[]) => new Set(values).size === values.length

/** Ajv compiles a schema the first time it is asked for, and keeps it for the rest of the process. */
export function checkAgainstSpec(method: string, path: string, body: unknown): void {
  if (!specPath) return
  ajv ??= new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    validateFormats: false,
    inlineRefs: false,
    code: { optimize: false },
  }).addSchema(JSON.parse(readFileSync(specPath, 'utf8')), 'discord')
  const operation = `${encodeURIComponent(path.replaceAll('/', '~1'))}/${method.toLowerCase()}`
  const validate = ajv.getSchema(`discord#/paths/${operation}/requestBody/content/application~1json/schema`)
  demand(validate, 'the spec gives this call no body')
  if (validate && !validate(body)) demand(false, ajv.errorsText(validate.errors))
}

/** What the spec lets through and Discord does not. */
export function checkMessage(body: MessageBody, message: Pick<Message, 'content' | 'components' | 'files'>): void {
  const { content, components: rows, files } = message
  for (const field of Object.keys(body)) demand(MESSAGE_FIELDS.includes(field), `unknown field ${field}`)
  demand(content.length <= 2000, 'content is over 2000 characters')
  demand((body.nonce ?? '').length <= 25, 'nonce is over 25 characters')
  demand(!((body.flags ?? 0) & ~(FLAGS.suppressEmbeds | FLAGS.ephemeral)), 'these flags cannot be set')
  demand(rows.length <= 5, 'more than 5 rows')
  for (const { type, components = [] } of rows) {
    demand(type === COMPONENT.row && components.length >= 1 && components.length <= 5, 'a row holds 1 to 5 components')
    demand(
      components.length === 1 || components.every((each) => each.type === COMPONENT.button),
      'a select fills a row',
    )
  }
  const controls = rows.flatMap((row) => row.components ?? [])
  demand(allDiffer(controls.flatMap((control) => control.custom_id ?? [])), 'custom_id is repeated')
  for (const { type, label, url, custom_id: id, style, options = [] } of controls) {
    if (type === COMPONENT.button) {
      demand(label?.trim() && label.length <= 80, 'a button needs a label of up to 80 characters')
      demand(style === 5 ? /^https?:\/\//.test(url ?? '') && !id : id && !url, 'a button has a link or a custom_id')
    } else {
      demand(options.length >= 1 && options.length <= 25, 'a select has 1 to 25 options')
      demand(allDiffer(options.map((option) => option.value)), 'an option value is repeated')
    }
  }
  demand(files.length <= 10, 'more than 10 files')
  if (files.some((file) => file.bytes.length > MAX_FILE_BYTES))
    throw new Refusal(413, 40005, 'Request entity too large')
  if (!content && rows.length + files.length === 0) throw new Refusal(400, 50006, 'Cannot send an empty message', true)
}

export function checkModal({ title, components }: Modal): void {
  demand(title.trim() && title.length <= 45, 'a modal needs a title of up to 45 characters')
  demand(components.length >= 1 && components.length <= 5, 'a modal has 1 to 5 components')
  demand(allDiffer(components.map((label) => label.component?.custom_id)), 'custom_id is repeated')
  for (const { type, component: input } of components) {
    demand(type === COMPONENT.label && input?.type === COMPONENT.input, 'inputs are wrapped in labels')
    demand(input?.label === undefined, 'an input inside a label has no label of its own')
    demand((input?.value ?? '').length <= (input?.max_length ?? 4000), 'value is longer than max_length')
  }
}

export function checkCommands(commands: Command[]): void {
  demand(commands.length <= 100, 'more than 100 commands')
  for (const siblings of [commands, ...commands.map((command) => command.options ?? [])]) {
    demand(allDiffer(siblings.map(({ name }) => name)), 'a name is repeated')
    for (const { name, description } of siblings) {
      demand(/^[-_'\p{L}\p{N}]{1,32}$/u.test(name) && name === name.toLowerCase(), `bad name ${name}`)
      demand(description && description.length <= 100, `${name} needs a description of up to 100 characters`)
    }
  }
}
