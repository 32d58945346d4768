import type { Feature } from './feature.ts'

/** In the order of the command menu, and of being offered a text or a file. */
export const FEATURES: readonly Feature[] = []
