import type { Feature } from '../feature.ts'

export const shop: Feature = {}
