import { z } from 'zod'
import { SettingError } from '../../lib/errors.ts'
import { WEB_LIMITS } from './limits.ts'
import type { Person } from './wire.ts'

export interface WebSettings {
  readonly people: readonly Person[]
}

const NAMES_ADVICE = `give 1 to ${WEB_LIMITS.people} names of up to ${WEB_LIMITS.nameLength} characters, with commas between`

const schema = z.object({
  LOCAL_CHAT: z.enum(['on', 'off'], 'must be "on" or "off"').optional(),
  LOCAL_CHAT_PEOPLE: z
    .string()
    .default('Ana,Ben,Cleo')
    .transform((names) => names.split(','))
    .pipe(
      z
        .array(z.string().trim().min(1, NAMES_ADVICE).max(WEB_LIMITS.nameLength, NAMES_ADVICE))
        .max(WEB_LIMITS.people, NAMES_ADVICE),
    ),
})

/** Undefined when the local chat is off. It has no login, so a real platform turns it off unless it is asked for. */
export function webSettings(
  env: Readonly<Record<string, string | undefined>>,
  { otherPlatforms }: { otherPlatforms: boolean },
): WebSettings | undefined {
  const { data, error } = schema.safeParse({
    LOCAL_CHAT: env.LOCAL_CHAT || undefined,
    LOCAL_CHAT_PEOPLE: env.LOCAL_CHAT_PEOPLE || undefined,
  })
  if (error) throw new SettingError(String(error.issues[0]?.path[0]), error.issues[0]?.message ?? error.message)
  const isOn = data.LOCAL_CHAT ? data.LOCAL_CHAT === 'on' : !otherPlatforms
  if (!isOn) return undefined
  // A person's id is their position in the list, so renaming them keeps their decks.
  return { people: data.LOCAL_CHAT_PEOPLE.map((name, index) => ({ userId: String(index + 1), name })) }
}
