import type { Api } from 'grammy'
import type { LanguageCode } from 'grammy/types'
import type { Logger } from 'pino'
import type { Dialog } from '../dialog/contract/port.ts'

/** The first locale's menu is for every language without its own. Commands work without one, so a failure is logged. */
export async function publishCommands(api: Api, dialog: Dialog, log: Logger): Promise<void> {
  // Telegram knows languages by two letters only, so the first of a language's locales speaks for the others.
  const languages = dialog.locales.map((locale) => new Intl.Locale(locale).language)
  await Promise.all(
    languages.map((language, index) => {
      if (language.length !== 2 || languages.indexOf(language) !== index) return undefined
      const locale = dialog.locales[index]
      const commands = dialog.commands(locale).map(({ name, description }) => ({ command: name, description }))
      return api
        .setMyCommands(commands, { language_code: index === 0 ? undefined : (language as LanguageCode) })
        .catch((err: unknown) => log.warn({ err, locale }, 'The Telegram command menu was not updated'))
    }),
  )
}
