import type { Adapter } from '../../bots/dialog/contract/adapter.ts'
import type { NoticeKind } from '../../core/learners/outbox.ts'
import { inScope } from '../../core/scope.ts'
import { later, SECOND_MS } from '../../lib/clock.ts'
import type { Throttle } from '../../lib/throttle.ts'
import type { Addressee } from '../delivery/addressee.ts'
import { shutUntil } from '../delivery/pacing.ts'
import type { JobDeps } from '../deps.ts'
import type { OutboxRow } from './rows.ts'

export interface Progress {
  /** The message that shows the progress. It changes if the adapter had to send a new one instead of editing. */
  readonly message: string | undefined
  show<Data>(kind: NoticeKind<Data>, data: Data): boolean
  /** Waits for an edit that is on its way, and lets no other begin. */
  end(): Promise<void>
}

const EDIT_GAP_MS = 3 * SECOND_MS

/** Shows progress by editing the asker's message, at most once per `EDIT_GAP_MS`. Stops after the first failed edit. */
export function startProgress(
  { core, dialog, log, throttle }: JobDeps & { readonly throttle: Throttle },
  row: OutboxRow,
  to: Addressee | undefined,
  adapter: Adapter | undefined,
): Progress {
  let message = row.message ?? undefined
  let open = message !== undefined
  let editing: Promise<void> | undefined
  let nextAt = core.clock.now()

  async function edit(kind: string, data: unknown): Promise<boolean> {
    if (!to || !adapter) return false
    const screen = await throttle(() =>
      inScope(core, async (scope) =>
        (await shutUntil(scope, to.gates)) ? undefined : dialog.renderNotice(scope, { kind, data, to: to.target }),
      ),
    )
    if (!screen) return true
    const key = `task-${row.id.toString(36)}`
    const outcome = await adapter.send(to.destination, screen, { key, replace: message })
    if (outcome.kind !== 'sent' || outcome.message === undefined) return false
    const edited = outcome.message === message
    message = outcome.message
    return edited
  }

  async function tryEdit(kind: string, data: unknown): Promise<void> {
    const edited = await edit(kind, data).catch((err) => log.warn({ err }, 'Progress could not be shown'))
    if (!edited) open = false
    nextAt = later(core.clock.now(), EDIT_GAP_MS)
    editing = undefined
  }

  return {
    get message() {
      return message
    },
    show(kind, data) {
      if (!open || editing || core.clock.now() < nextAt) return false
      editing = tryEdit(kind.name, data)
      return true
    },
    async end() {
      open = false
      await editing
    },
  }
}
