import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIComponentInMessageActionRow,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  MessageFlags,
  type RawFile,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
} from 'discord.js'
import { clip, clipLine, paginate } from '../dialog/contract/fit.ts'
import {
  type Attachment,
  type Button,
  type Field,
  type Form,
  type Line,
  type Menu,
  plainText,
  SCREEN_LIMITS,
  type Screen,
} from '../dialog/contract/screen.ts'
import { toMarkdown } from './markup.ts'

const LIMITS = {
  /** Under the limit of 2,000, since splitting a line can add style marks to its last span. */
  content: 1990,
  /** Half the content, as every character may need a backslash. */
  toast: 990,
  files: 10,
  fileDescription: 1024,
  buttonLabel: 80,
  optionLabel: 100,
  placeholder: 150,
  formTitle: 45,
  fieldLabel: 45,
  fieldHint: 100,
  fieldValue: 4000,
}

const TONES = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger, plain: ButtonStyle.Secondary } as const
/** Longer than any payload, so that no button can have the same id. */
const MENU_ID = 'menu'.padEnd(SCREEN_LIMITS.payloadBytes + 1, '-')
/** Discord refuses an empty message, but takes an italic space. */
const BLANK = '_ _'

type ActionRow = APIActionRowComponent<APIComponentInMessageActionRow>

/** One message. It states every field, so that as an edit it leaves nothing of the old message behind. */
export interface Page {
  readonly body: RESTPostAPIChannelMessageJSONBody & { readonly flags: MessageFlags }
  readonly files: RawFile[]
}

/** Text first, then files, and the controls on the last page. */
export function renderScreen(screen: Screen): [Page, ...Page[]] {
  const texts = paginate(screen.lines, fits)
    .map((lines) => toMarkdown(lines).trim())
    .filter(Boolean)
  const attachments = screen.attachments ?? []
  const firstWithFiles = Math.max(0, texts.length - 1)
  const count = firstWithFiles + Math.max(1, Math.ceil(attachments.length / LIMITS.files))
  const pageAt = (index: number) => {
    const start = (index - firstWithFiles) * LIMITS.files
    const files = start < 0 ? [] : attachments.slice(start, start + LIMITS.files)
    return page(texts[index] ?? '', files, index === count - 1 ? controls(screen) : [])
  }
  return [pageAt(0), ...Array.from({ length: count - 1 }, (_, index) => pageAt(index + 1))]
}

/** Discord has no toasts. The nearest thing is a line of small print that only the sender sees. */
export function renderToast(text: string): Page {
  return page(`-# ${toMarkdown([[{ text: label(text, LIMITS.toast) }]])}`, [], [])
}

export function renderForm(form: Form): APIModalInteractionResponseCallbackData {
  return { custom_id: form.payload, title: label(form.title, LIMITS.formTitle), components: form.fields.map(input) }
}

function fits(lines: readonly Line[]): boolean {
  return plainText(lines).length <= LIMITS.content && toMarkdown(lines).length <= LIMITS.content
}

function page(content: string, files: readonly Attachment[], components: ActionRow[]): Page {
  return {
    body: {
      content: content || (files.length + components.length > 0 ? '' : BLANK),
      components,
      attachments: files.map(({ name, description }, index) => ({
        id: String(index),
        filename: name,
        description: description ? clip(description, LIMITS.fileDescription) : undefined,
      })),
      allowed_mentions: { parse: [] },
      flags: MessageFlags.SuppressEmbeds,
    },
    files: files.map(({ name, bytes, mimeType }) => ({ name, data: bytes, contentType: mimeType })),
  }
}

function controls({ menu, buttons = [] }: Screen): ActionRow[] {
  return [menu?.options.length ? [select(menu)] : [], ...buttons.map((row) => row.map(button))]
    .filter((components) => components.length > 0)
    .map((components) => ({ type: ComponentType.ActionRow, components }))
}

function select(menu: Menu): APIComponentInMessageActionRow {
  return {
    type: ComponentType.StringSelect,
    custom_id: MENU_ID,
    placeholder: label(menu.placeholder, LIMITS.placeholder),
    options: menu.options.map((option) => ({ label: label(option.label, LIMITS.optionLabel), value: option.payload })),
  }
}

function button(button: Button): APIButtonComponent {
  const face = { type: ComponentType.Button, label: label(button.label, LIMITS.buttonLabel) } as const
  if ('url' in button) return { ...face, style: ButtonStyle.Link, url: button.url }
  return { ...face, style: TONES[button.tone ?? 'plain'], custom_id: button.payload }
}

function input(field: Field): APILabelComponent {
  const value = clip(field.value ?? '', LIMITS.fieldValue)
  return {
    type: ComponentType.Label,
    label: label(field.label, LIMITS.fieldLabel),
    description: clipLine(field.hint ?? '', LIMITS.fieldHint) || undefined,
    component: {
      type: ComponentType.TextInput,
      custom_id: field.name,
      style: field.multiline || value.includes('\n') ? TextInputStyle.Paragraph : TextInputStyle.Short,
      required: !field.optional,
      // Discord will not open a form whose field starts out too long.
      max_length: Math.max(field.maxLength, value.length),
      value: value || undefined,
    },
  }
}

function label(text: string, maxLength: number): string {
  return clipLine(text, maxLength) || '…'
}
