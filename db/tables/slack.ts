export type SlackTables = Record<never, never>
