import type { Installation } from '../../../core/scope.ts'
import type { CommandInfo } from '../contract/port.ts'
import { FEATURES } from '../features.ts'
import { translator } from '../i18n.ts'
import type { ActionRoute, ChatNoticeRoute, Command, Feature, NewsRoute, NoticeRoute } from './feature.ts'

function table<Route>(routesOf: (feature: Feature) => readonly Route[] | undefined, keyOf: (route: Route) => string) {
  const routes = new Map<string, Route>()
  for (const route of FEATURES.flatMap((feature) => routesOf(feature) ?? [])) {
    if (routes.has(keyOf(route))) throw new Error(`Two routes are named ${keyOf(route)}`)
    routes.set(keyOf(route), route)
  }
  return routes
}

export const COMMANDS: ReadonlyMap<string, Command> = table(
  (feature) => feature.commands,
  (command) => command.name,
)

export const ACTIONS: ReadonlyMap<string, ActionRoute> = table(
  (feature) => feature.actions,
  (route) => route.id,
)

export const NOTICES: ReadonlyMap<string, NoticeRoute> = table(
  (feature) => feature.notices,
  (route) => route.kind.name,
)

export const CHAT_NOTICES: ReadonlyMap<string, ChatNoticeRoute> = table(
  (feature) => feature.chatNotices,
  (route) => route.kind.name,
)

export const NEWS: ReadonlyMap<string, NewsRoute> = table(
  (feature) => feature.news,
  (route) => route.name,
)

export const LINKS = new Map(FEATURES.flatMap((feature) => Object.entries(feature.links ?? {})))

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
