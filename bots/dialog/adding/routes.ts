import type { Feature } from '../feature.ts'

export const adding: Feature = {}
