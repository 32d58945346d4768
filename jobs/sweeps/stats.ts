import type { Sweep } from '../sweep.ts'

export const statsSweeps: Sweep[] = []
