import type { Core } from '../core/scope.ts'

/** Looks for rows whose time has come. Two runs may overlap, and one that is missed is not made up for. */
export interface Sweep {
  readonly name: string
  readonly everyMs: number
  /** It keeps to a pace, so a process starts no second run beside one that is under way. */
  readonly runsAlone?: boolean
  /** Does all that is due, in as many transactions as it takes. */
  run(core: Core): Promise<void>
}
