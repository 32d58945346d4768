import type { Feature } from '../feature.ts'

export const assistant: Feature = {}
