export type ImportingTables = Record<never, never>
