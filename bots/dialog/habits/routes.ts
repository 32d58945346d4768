import type { Feature } from '../feature.ts'

export const habits: Feature = {}
