import { readdirSync, readFileSync } from 'node:fs'

export interface Usage {
  readonly residentMb: number
  /** Includes the CPU time of children that have exited. */
  readonly cpuSeconds: number
}

const TICKS_PER_SECOND = 100
/** Where utime, stime, cutime and cstime stand in `stat`, counted from after the command's name. */
const CPU_FIELDS = [11, 15] as const

/** The memory and CPU time of a process and its descendants. Linux only. */
export function usageOf(pid: number | undefined): Usage {
  const read = (file: string): string => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, 'utf8')
    } catch {
      return ''
    }
  }
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)
  const threads = read('stat') ? readdirSync(`/proc/${pid}/task`) : []
  const children = threads
    .flatMap((id) => read(`task/${id}/children`).match(/\d+/g) ?? [])
    .map(Number)
    .map(usageOf)
  const ticks = read('stat')
    .replace(/^.*\) /, '')
    .split(' ')
    .slice(...CPU_FIELDS)
    .map(Number)
  const residentKb = Number(/VmRSS:\s*(\d+)/.exec(read('status'))?.[1] ?? 0)
  return {
    residentMb: residentKb / 1024 + sum(children.map(({ residentMb }) => residentMb)),
    cpuSeconds: sum(ticks) / TICKS_PER_SECOND + sum(children.map(({ cpuSeconds }) => cpuSeconds)),
  }
}
