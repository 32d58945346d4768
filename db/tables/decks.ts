export type DeckTables = Record<never, never>
