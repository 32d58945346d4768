export type LinkTables = Record<never, never>
