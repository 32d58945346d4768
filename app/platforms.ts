import type { Adapter, AdapterDeps } from '../bots/dialog/contract/adapter.ts'
import { discordSettings } from '../bots/discord/settings.ts'
import { slackSettings } from '../bots/slack/settings.ts'
import { telegramSettings } from '../bots/telegram/settings.ts'
import { webSettings } from '../bots/web/settings.ts'

export type AdapterLoader = (deps: AdapterDeps) => Promise<Adapter>

interface AdapterModule<S> {
  createAdapter(settings: S, deps: AdapterDeps): Adapter
}

/** Checks every platform's settings at once. An SDK is loaded only when its loader is called. */
export function configuredPlatforms(env: NodeJS.ProcessEnv): AdapterLoader[] {
  const remote = [
    ...loader(telegramSettings(env), () => import('../bots/telegram/adapter.ts')),
    ...loader(discordSettings(env), () => import('../bots/discord/adapter.ts')),
    ...loader(slackSettings(env), () => import('../bots/slack/adapter.ts')),
  ]
  const web = webSettings(env, { otherPlatforms: remote.length > 0 })
  return [...remote, ...loader(web, () => import('../bots/web/adapter.ts'))]
}

function loader<S>(settings: S | undefined, load: () => Promise<AdapterModule<S>>): AdapterLoader[] {
  return settings === undefined ? [] : [async (deps) => (await load()).createAdapter(settings, deps)]
}
