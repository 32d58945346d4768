import type { Logger } from 'pino'
import { MINUTE_MS } from '../lib/clock.ts'

/**
 * Logs each distinct error at most once a minute: while a server is down, every loop and connection keeps reporting it.
 */
export function throttledErrorLog(
  log: Logger,
  message: string,
  level: 'error' | 'warn' = 'error',
): (error: unknown) => void {
  const recent = new Set<string>()
  return (err) => {
    const fault = String(err)
    if (recent.has(fault)) return
    recent.add(fault)
    setTimeout(() => recent.delete(fault), MINUTE_MS).unref()
    log[level]({ err }, message)
  }
}
