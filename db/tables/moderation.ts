export type ModerationTables = Record<never, never>
