import type { Feature } from '../feature.ts'

export const challenges: Feature = {}
