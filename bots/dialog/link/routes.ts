import type { Feature } from '../feature.ts'

export const link: Feature = {}
