import type { Feature } from '../feature.ts'

export const leagues: Feature = {}
