import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandOption,
  type APIApplicationCommandOptionChoice,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  Locale,
  type RESTPutAPIApplicationCommandsJSONBody,
} from 'discord.js'
import { clip } from '../dialog/contract/fit.ts'
import type { CommandInfo, Dialog } from '../dialog/contract/port.ts'
import { senderOf } from './incoming.ts'

const LIMITS = { description: 100, choices: 25, choice: 100 }

/** The dialog's commands as Discord registers them. Names stay English, since screens mention them. */
export function slashCommands(dialog: Dialog): RESTPutAPIApplicationCommandsJSONBody {
  const translations = Object.values(Locale).flatMap((discordLocale) => {
    const locale = dialog.locales.slice(1).find((own) => own === discordLocale || discordLocale.startsWith(`${own}-`))
    return locale ? [{ discordLocale, locale, commands: dialog.commands(locale) }] : []
  })

  return dialog.commands().map((command) => {
    const describe = (words: (command: CommandInfo, locale?: string) => string | undefined) => {
      const fitted = (own: CommandInfo, locale?: string) => clip(words(own, locale) || own.name, LIMITS.description)
      const localised = translations.map(({ discordLocale, locale, commands }) => [
        discordLocale,
        fitted(commands.find(({ name }) => name === command.name) ?? command, locale),
      ])
      return { description: fitted(command), description_localizations: Object.fromEntries(localised) }
    }
    const options: APIApplicationCommandOption[] = []
    if (command.takesFile) {
      const description = describe((_, locale) => dialog.phrase('file-option', locale))
      options.push({ type: ApplicationCommandOptionType.Attachment, name: 'file', ...description })
    }
    if (command.argument) {
      const { name, suggests } = command.argument
      const description = describe(({ argument }) => argument?.description)
      options.push({ type: ApplicationCommandOptionType.String, name, autocomplete: suggests, ...description })
    }
    return {
      type: ApplicationCommandType.ChatInput,
      name: command.name,
      ...describe(({ description }) => description),
      options,
      contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
      integration_types: [ApplicationIntegrationType.GuildInstall],
    }
  })
}

export async function completions(
  dialog: Dialog,
  interaction: APIApplicationCommandAutocompleteInteraction,
): Promise<APIApplicationCommandOptionChoice[]> {
  const sender = senderOf(interaction)
  const typed = interaction.data.options.find((option) => option.type === ApplicationCommandOptionType.String)
  const suggestions = sender ? await dialog.suggest(sender, interaction.data.name, typed?.value ?? '') : []
  return suggestions
    .filter((text) => text.trim())
    .slice(0, LIMITS.choices)
    .map((text) => {
      const name = clip(text, LIMITS.choice)
      // The start of a long name can still find its deck, but not with the ellipsis.
      return { name, value: name === text ? text : name.slice(0, -1) }
    })
}
