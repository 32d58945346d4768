import type { Installation } from '../../../core/scope.ts'
import type { CommandInfo } from '../contract/port.ts'
import { translator } from '../i18n.ts'
import { COMMANDS } from './registry.ts'

/** The one list from which every platform's command menu, and the help screen, are made. */
export function commandList(locale?: string, installation?: Installation): CommandInfo[] {
  const t = translator(locale)
  const listed = [...COMMANDS.values()].filter(({ isListed }) => !isListed || (installation && isListed(installation)))
  return listed.map(({ name, argument, suggest, takesFile = false }) => ({
    name,
    description: t(`command-${name}`),
    takesFile,
    ...(argument && {
      argument: { name: argument, description: t(`command-${name}-argument`), suggests: suggest !== undefined },
    }),
  }))
}
