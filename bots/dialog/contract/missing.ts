import type { Logger } from 'pino'
import type { AdapterDeps, Destination, MissingFile } from './adapter.ts'
import type { Phrase } from './port.ts'
import type { Attachment, Screen } from './screen.ts'

/** Translates for a message's reader. It is called only when an attachment does not go with the message. */
export type Wording = (key: Phrase) => Promise<string> | string

export function wordingFor({ dialog, localeOf }: Pick<AdapterDeps, 'dialog' | 'localeOf'>, to: Destination): Wording {
  return async (key) => dialog.phrase(key, await localeOf?.(to).catch(() => undefined))
}

/** The screen with a last line that names these files. */
export function withFileNote(screen: Screen, note: string, files: readonly Pick<Attachment, 'name'>[]): Screen {
  const line = [{ text: `${note} ${files.map(({ name }) => name).join(', ')}` }]
  return { ...screen, lines: screen.lines.length > 0 ? [...screen.lines, [], line] : [line] }
}

/** The screen as it is shown when the platform did not take these files. */
export async function sayingMissing(screen: Screen, missing: readonly MissingFile[], words: Wording): Promise<Screen> {
  return missing.length > 0 ? withFileNote(screen, `⚠️ ${await words('file-not-sent')}`, missing) : screen
}

/** A file's name is someone's text, so only its kind is logged. */
export function missingFile(log: Logger, { name, kind }: Attachment, cause: string): MissingFile {
  log.warn({ kind, cause }, 'An attachment was not taken, and its message goes without it')
  return { name, cause }
}
