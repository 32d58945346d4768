import { readdirSync } from 'node:fs'
import { setPriority } from 'node:os'

/** The process or thread has just ended, there is no `/proc`, or its priority is lower still. */
function unlessGone(act: () => void): void {
  try {
    act()
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
  }
}

/** On Linux a `nice` value is one thread's, and Node has others that compile and collect garbage. */
export function lowerPriority(pid: number | undefined, niceness: number): void {
  if (!pid) return
  // First, since the threads that it starts from now on inherit the value.
  unlessGone(() => setPriority(pid, niceness))
  unlessGone(() => {
    for (const thread of readdirSync(`/proc/${pid}/task`)) unlessGone(() => setPriority(Number(thread), niceness))
  })
}
