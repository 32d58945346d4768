import type { Sweep } from '../sweep.ts'

export const groupsSweeps: Sweep[] = []
