import { readFileSync } from 'node:fs'

const MS_PER_TICK = 10
/** Where utime and stime stand, counted from after the command's name. */
const FIELDS = [11, 13] as const

/** A process's CPU time, from `/proc`. Outside Linux, or once it has exited, this falls back to wall-clock time. */
export function cpuMsOf(pid: number | undefined): number {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /, '')
      .split(' ')
    return fields.slice(...FIELDS).reduce((sum, ticks) => sum + Number(ticks) * MS_PER_TICK, 0)
  } catch {
    return performance.now()
  }
}
