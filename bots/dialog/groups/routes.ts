import type { Feature } from '../feature.ts'

export const groups: Feature = {}
