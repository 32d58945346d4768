import type { Sweep } from '../sweep.ts'

export const alarmsSweeps: Sweep[] = []
