import type { Feature } from '../feature.ts'

export const quiz: Feature = {}
