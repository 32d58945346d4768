import type { Sweep } from '../sweep.ts'

export const leaguesSweeps: Sweep[] = []
