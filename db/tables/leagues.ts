export type LeagueTables = Record<never, never>
