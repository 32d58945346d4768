import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import type { SendOutcome } from '../bots/dialog/contract/adapter.ts'
import type { Dialog } from '../bots/dialog/contract/port.ts'
import type { Platform } from '../core/learners/identity.ts'
import type { DbDeps } from '../db/transact.ts'
import { readBacklog } from '../jobs/outbox/backlog.ts'
import { SECOND_MS } from '../lib/clock.ts'

export interface Metrics {
  /** The same dialog, with each event timed from its arrival until its reply has been shown. */
  timed(dialog: Dialog): Dialog
  countSend(platform: Platform, outcome: SendOutcome['kind']): void
  countRollback(): void
  countSetAside(platform: Platform): void
  /** In Prometheus's text format. */
  report(): Promise<Response>
}

const EVENT_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]

/** The default collectors cannot be stopped, so they are registered once per process. */
const ofProcess = new Registry()
collectDefaultMetrics({ register: ofProcess })

export function createMetrics(deps: DbDeps): Metrics {
  const registry = Registry.merge([ofProcess])
  const registers = [registry]
  const events = new Histogram({
    name: 'deckhand_event_seconds',
    help: 'Time from an event’s arrival until its reply was shown.',
    labelNames: ['platform', 'kind', 'outcome'],
    buckets: EVENT_SECONDS,
    registers,
  })
  const sends = new Counter({
    name: 'deckhand_sends_total',
    help: 'Tries at sending a notice, by what the platform answered.',
    labelNames: ['platform', 'outcome'],
    registers,
  })
  const rollbacks = new Counter({
    name: 'deckhand_group_commit_rollbacks_total',
    help: 'Group commits that were rolled back, after which each member ran again alone.',
    registers,
  })
  const setAside = new Counter({
    name: 'deckhand_updates_set_aside_total',
    help: 'Updates that failed at every try and were given up.',
    labelNames: ['platform'],
    registers,
  })
  const databaseUp = new Gauge({ name: 'deckhand_database_up', help: '1 if the outbox could be read.', registers })
  const depth = new Gauge({
    name: 'deckhand_outbox_rows',
    help: 'Rows of the outbox that are unfinished or failed.',
    labelNames: ['lane', 'state'],
    registers,
  })
  const age = new Gauge({
    name: 'deckhand_outbox_overdue_seconds',
    help: 'How long the row that has been due longest has waited for a worker.',
    labelNames: ['lane'],
    registers,
  })

  async function measureOutbox(): Promise<void> {
    // The in-process metrics must still be served while the database is down.
    const backlog = await readBacklog(deps).catch(() => undefined)
    databaseUp.set(backlog ? 1 : 0)
    depth.reset()
    age.reset()
    for (const { lane, rows, overdueMs } of backlog ?? []) {
      for (const [state, count] of Object.entries(rows)) depth.set({ lane, state }, count)
      age.set({ lane }, overdueMs / SECOND_MS)
    }
  }

  return {
    timed: (dialog) => ({
      ...dialog,
      async handle(event, responder) {
        const end = events.startTimer({ platform: event.chat.platform, kind: event.input.kind })
        try {
          await dialog.handle(event, responder)
          end({ outcome: 'handled' })
        } catch (error) {
          end({ outcome: 'unavailable' })
          throw error
        }
      },
    }),
    countSend: (platform, outcome) => sends.inc({ platform, outcome }),
    countRollback: () => rollbacks.inc(),
    countSetAside: (platform) => setAside.inc({ platform }),
    async report() {
      await measureOutbox()
      return new Response(await registry.metrics(), { headers: { 'Content-Type': registry.contentType } })
    },
  }
}
