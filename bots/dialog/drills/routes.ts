import type { Feature } from '../feature.ts'

export const drills: Feature = {}
