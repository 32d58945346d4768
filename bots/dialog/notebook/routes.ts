import type { Feature } from '../feature.ts'

export const notebook: Feature = {}
