import { closeWeeks, tendOpenLeague } from '../../core/leagues/close-week.ts'
import { inScope } from '../../core/scope.ts'
import { MINUTE_MS } from '../../db/clock.ts'
import type { Sweep } from '../sweep.ts'

export const leaguesSweeps: Sweep[] = [
  { name: 'close-league-weeks', everyMs: MINUTE_MS, run: closeWeeks },
  { name: 'open-league', everyMs: MINUTE_MS, run: (core) => inScope(core, tendOpenLeague) },
]
