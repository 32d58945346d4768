import type { Logger } from 'pino'
import { MINUTE_MS } from '../lib/clock.ts'

/** Logs each distinct fault once a minute: while a server is away, every loop and connection reports it non-stop. */
export function throttledErrorLog(log: Logger, message: string): (error: unknown) => void {
  const recent = new Set<string>()
  return (err) => {
    const fault = String(err)
    if (recent.has(fault)) return
    recent.add(fault)
    setTimeout(() => recent.delete(fault), MINUTE_MS).unref()
    log.error({ err }, message)
  }
}
