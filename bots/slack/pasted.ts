import { z } from 'zod'
import { type SharedFile, sharedFile } from './files.ts'
import { asTyped } from './markup.ts'

const table = z.object({ type: z.literal('table'), rows: z.array(z.array(z.unknown())) })

/** A message's `attachments` hold what was forwarded with it or pasted as a table, and also link previews. */
export const messageAttachments = z
  .array(
    z.object({
      is_share: z.boolean().optional(),
      is_msg_unfurl: z.boolean().optional(),
      text: z.string().optional(),
      files: z.array(sharedFile).optional().catch(undefined),
      blocks: z.array(z.unknown()).optional(),
    }),
  )
  .optional()
  .catch(undefined)

type Attachments = z.infer<typeof messageAttachments>

/** Slack's client turns rows from a spreadsheet into a table, which is not in the message's text. */
export function pastedText(blocks: unknown, attachments: Attachments = []): string | undefined {
  const allBlocks = [blocks, ...attachments.map((each) => each.blocks)].flat()
  const rows = allBlocks.flatMap((block) => table.safeParse(block).data?.rows ?? [])
  const lines = rows.map((cells) => cells.map((cell) => cellText(cell).replace(/\s+/g, ' ').trim()).join('\t'))
  return (
    [...lines, ...forwarded(attachments).flatMap(({ text }) => (text ? asTyped(text) : []))].join('\n') || undefined
  )
}

export function forwardedFiles(attachments: Attachments = []): SharedFile[] {
  return forwarded(attachments).flatMap(({ files = [] }) => files)
}

function forwarded(attachments: NonNullable<Attachments>): NonNullable<Attachments> {
  return attachments.filter((each) => each.is_share || each.is_msg_unfurl)
}

/** A cell is plain text, a number or rich text. */
function cellText(node: unknown): string {
  if (Array.isArray(node)) return node.map(cellText).join('')
  if (typeof node !== 'object' || node === null) return ''
  const { elements, text, value, url } = node as Record<string, unknown>
  return elements ? cellText(elements) : String(text ?? value ?? url ?? '')
}
