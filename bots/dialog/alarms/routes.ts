import type { Feature } from '../feature.ts'

export const alarms: Feature = {}
