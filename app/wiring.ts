import type { Logger } from 'pino'
import type { Adapter, AdapterDeps } from '../bots/dialog/contract/adapter.ts'
import type { Dialog } from '../bots/dialog/contract/port.ts'
import { createDialog } from '../bots/dialog/engine/dialog.ts'
import { localeOf } from '../bots/dialog/engine/locale-of.ts'
import type { Voice } from '../core/voice.ts'
import type { DbDeps } from '../db/transact.ts'
import type { JobDeps } from '../jobs/deps.ts'
import { findVoices } from '../jobs/speech/voices.ts'
import { SECOND_MS } from '../lib/clock.ts'
import type { AdapterLoader } from './platforms.ts'
import type { Settings } from './settings.ts'

export interface WiringOptions extends DbDeps {
  readonly log: Logger
  readonly platforms: readonly AdapterLoader[]
  readonly onWork?: () => void
  readonly onRollback?: () => void
  readonly onSetAside?: AdapterDeps['onSetAside']
  readonly wrapDialog?: (dialog: Dialog) => Dialog
}

/** Joins core, the dialog and the adapters. It opens no connection. */
export async function wire(settings: Settings, options: WiringOptions): Promise<JobDeps> {
  const { db, clock, log, platforms, onWork = () => {}, onRollback, onSetAside, wrapDialog } = options
  const { limits, timeZone, operators, ocrDataDir } = settings
  const timeoutMs = limits.aiSeconds * SECOND_MS
  const model =
    settings.model && (await import('../jobs/model/connect.ts')).connectModel(settings.model, { clock, log, timeoutMs })
  const voices: Voice[] = []
  const core = { db, clock, installation: { limits, timeZone, operators, voices, model } }
  if (settings.speech !== 'off') voices.push(...(await findVoices(core)))
  const adapters: Adapter[] = []
  const dialog = createDialog({
    core,
    log,
    onWork,
    onRollback,
    adapterOf(platform) {
      const adapter = adapters.find((adapter) => adapter.platform === platform)
      if (!adapter) throw new Error(`${platform} is not configured`)
      return adapter
    },
  })
  const deps: AdapterDeps = {
    db,
    clock,
    log,
    dialog: wrapDialog?.(dialog) ?? dialog,
    localeOf: (to) => localeOf(core, to),
    onSetAside,
  }
  for (const load of platforms) adapters.push(await load(deps))
  return { core, log, dialog, adapters, ocrDataDir }
}
