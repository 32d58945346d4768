import { z } from 'zod'
import type { SeenMessage } from '../rig.ts'

/** The part of Block Kit that the product uses, with Slack's limits. Any other block or field is refused. */
const id = z.string().min(1).max(255)
const plain = (max: number) =>
  z.strictObject({ type: z.literal('plain_text'), text: z.string().min(1).max(max), emoji: z.boolean().optional() })

const button = z.strictObject({
  type: z.literal('button'),
  action_id: id,
  text: plain(75),
  value: z.string().min(1).max(2000).optional(),
  url: z.url().max(3000).optional(),
  style: z.enum(['primary', 'danger']).optional(),
})

const select = z.strictObject({
  type: z.literal('static_select'),
  action_id: id,
  placeholder: plain(150),
  options: z
    .array(z.strictObject({ text: plain(75), value: z.string().min(1).max(150) }))
    .min(1)
    .max(100),
})

const run = z.strictObject({
  type: z.literal('text'),
  text: z.string().min(1),
  style: z.partialRecord(z.enum(['bold', 'italic', 'code', 'strike']), z.boolean()).optional(),
})

const textInput = z
  .strictObject({
    type: z.literal('plain_text_input'),
    action_id: id,
    initial_value: z.string().min(1).optional(),
    multiline: z.boolean().optional(),
    max_length: z.int().min(1).max(3000).default(3000),
  })
  .refine((input) => (input.initial_value?.length ?? 0) <= input.max_length, 'initial_value is over max_length')

const isUnique = (values: unknown[]) => new Set(values).size === values.length
const block = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), block_id: id.optional(), ...shape })

const anyBlock = z.discriminatedUnion('type', [
  block('header', { text: plain(150) }),
  block('context', { elements: z.array(plain(3000)).min(1).max(10) }),
  block('image', { slack_file: z.strictObject({ id }), alt_text: z.string().min(1).max(2000) }),
  block('rich_text', {
    elements: z
      .array(
        z.strictObject({
          type: z.enum(['rich_text_section', 'rich_text_preformatted']),
          elements: z.array(run).min(1),
        }),
      )
      .min(1),
  }),
  block('actions', {
    elements: z
      .array(z.discriminatedUnion('type', [button, select]))
      .min(1)
      .max(25)
      .refine((elements) => isUnique(elements.map((element) => element.action_id)), 'action_id is repeated'),
  }),
  block('input', {
    label: plain(2000),
    hint: plain(2000).optional(),
    optional: z.boolean().optional(),
    element: textInput,
  }),
])

const blocks = (max: number) =>
  z
    .array(anyBlock)
    .max(max)
    .refine((all) => isUnique(all.flatMap((each) => each.block_id ?? [])), 'block_id is repeated')

export const messageBlocks = blocks(50)
export const homeView = z.strictObject({ type: z.literal('home'), blocks: blocks(100) })
export const modalView = z.strictObject({
  type: z.literal('modal'),
  callback_id: id.optional(),
  title: plain(24),
  submit: plain(24),
  close: plain(24).optional(),
  private_metadata: z.string().max(3000).optional(),
  blocks: blocks(100),
})

export type Block = z.infer<typeof anyBlock>
export type Modal = z.infer<typeof modalView>

/** A client draws `:word:` as an emoji unless told not to. */
export function shownText({ text, emoji }: z.infer<ReturnType<typeof plain>>) {
  return emoji === false ? text : text.replace(/:[\w+-]+:/g, '\u{fffc}')
}

export function textOf(all: Block[]) {
  return all
    .flatMap((each) => {
      if (each.type === 'header') return [shownText(each.text)]
      if (each.type === 'context') return each.elements.map(shownText)
      if (each.type !== 'rich_text') return []
      return each.elements.map((section) => section.elements.map(({ text }) => text).join(''))
    })
    .join('\n')
}

export function controlsOf(all: Block[]) {
  return all.flatMap((each) => (each.type === 'actions' ? each.elements : []))
}

export function buttonsOf(all: Block[]): SeenMessage['buttons'] {
  return controlsOf(all).flatMap((control): SeenMessage['buttons'] => {
    if (control.type === 'static_select') {
      return control.options.map(({ text, value }) => ({ label: shownText(text), payload: value }))
    }
    const label = shownText(control.text)
    return [control.url ? { label, url: control.url } : { label, payload: control.value }]
  })
}

export function picturesOf(all: Block[]) {
  return all.flatMap((each) => (each.type === 'image' ? [each.slack_file.id] : []))
}

/** Blocks as above can ping nobody, but the top-level text can. */
export function pingIn(text: string, parsesNames: boolean) {
  return (/<[@!][^>]*>/.exec(text) ?? (parsesNames ? /(?<!\w)@\w+/.exec(text) : null))?.[0]
}
