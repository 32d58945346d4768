import type { Feature } from '../feature.ts'

export const catalog: Feature = {}
