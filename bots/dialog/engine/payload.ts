import { z } from 'zod'
import { FORM_MARK, SCREEN_LIMITS } from '../contract/screen.ts'

/**
 * Something a button can ask for. Called with its arguments it gives the payload, such as `r.grade:12:4:3`.
 * Buttons outlive releases: never reuse an id, and add arguments only at the end, as optional ones.
 */
export interface Action<Args extends unknown[] = unknown[]> {
  (...args: Args): string
  readonly id: string
  /** A payload is untrusted: it may be forged, or cut short. */
  read(payload: string): Args | undefined
}

type Part = z.ZodType<string | number | undefined>

export function action<Parts extends [] | [Part, ...Part[]]>(
  id: string,
  ...parts: Parts
): Action<z.infer<z.ZodTuple<Parts, null>>> {
  const schema = z.tuple(parts as [Part, ...Part[]]) as unknown as z.ZodTuple<Parts, null>
  const write = (...args: unknown[]): string => {
    const payload = [id, ...args.filter((arg) => arg !== undefined).map(writePart)].join(':')
    if (Buffer.byteLength(payload) > SCREEN_LIMITS.payloadBytes) throw new Error(`The payload of ${id} is too long`)
    return payload
  }
  const read = (payload: string) =>
    UNSTORABLE.test(payload) ? undefined : schema.safeParse(payload.split(':').slice(1).map(readPart)).data
  return Object.assign(write, { id, read })
}

/** An action that opens a form. The filled form comes back under the same payload. */
export function formAction<Parts extends [] | [Part, ...Part[]]>(
  id: string,
  ...parts: Parts
): Action<z.infer<z.ZodTuple<Parts, null>>> {
  return action<Parts>(FORM_MARK + id, ...parts)
}

export function actionIdOf(payload: string): string {
  return payload.split(':', 1)[0] ?? ''
}

/** A page number, a step or a position in a list. */
export const index = z.int().min(0).max(1_000_000)

const INTEGER = /^-?\d+$/
/** No button holds these, and PostgreSQL fails on a NUL or half of a surrogate pair. */
const UNSTORABLE = /[\p{Control}\p{Surrogate}]/u

/** Text that looks like a number, or starts with the quote that marks such text, is quoted. */
function writePart(part: unknown): string {
  const text = String(part)
  if (text.includes(':')) throw new Error('A payload argument holds a colon')
  return typeof part === 'string' && (INTEGER.test(text) || text.startsWith("'")) ? `'${text}` : text
}

function readPart(text: string): string | number {
  return INTEGER.test(text) ? Number(text) : text.replace(/^'/, '')
}
