import type { Logger } from 'pino'
import type { Adapter } from '../bots/dialog/adapter.ts'
import { createDialog } from '../bots/dialog/dialog.ts'
import type { Dialog } from '../bots/dialog/port.ts'
import { SECOND_MS } from '../db/clock.ts'
import type { Store } from '../db/transact.ts'
import { findVoices } from '../jobs/speech/voices.ts'
import type { Workshop } from '../jobs/workshop.ts'
import type { AdapterLoader } from './platforms.ts'
import type { Settings } from './settings.ts'

export interface Parts extends Store {
  readonly log: Logger
  readonly platforms: readonly AdapterLoader[]
  readonly onWork?: () => void
  readonly wrapDialog?: (dialog: Dialog) => Dialog
}

/** Joins core, the dialog and the adapters. It opens no connection. */
export async function wire(settings: Settings, parts: Parts): Promise<Workshop> {
  const { db, clock, log, platforms, onWork = () => {}, wrapDialog } = parts
  const { limits, timeZone, operators, ocrDataDir } = settings
  const timeoutMs = limits.aiSeconds * SECOND_MS
  const model =
    settings.model && (await import('../jobs/model/connect.ts')).connectModel(settings.model, { clock, log, timeoutMs })
  const voices = settings.speech === 'off' ? [] : await findVoices(model)
  const core = { db, clock, installation: { limits, timeZone, operators, voices, model } }
  const adapters: Adapter[] = []
  const dialog = createDialog({
    core,
    log,
    onWork,
    adapterOf(platform) {
      const adapter = adapters.find((adapter) => adapter.platform === platform)
      if (!adapter) throw new Error(`${platform} is not configured`)
      return adapter
    },
  })
  const surroundings = { db, clock, log, dialog: wrapDialog?.(dialog) ?? dialog }
  for (const load of platforms) adapters.push(await load(surroundings))
  return { core, log, dialog, adapters, ocrDataDir }
}
