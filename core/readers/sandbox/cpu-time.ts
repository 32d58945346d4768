import { readFileSync } from 'node:fs'

const MS_PER_TICK = 10
/** Where utime and stime stand, counted from after the command's name. */
const FIELDS = [11, 13] as const

/** How long a process has computed. Only Linux tells; elsewhere, and once it has ended, this is the time that passes. */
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
