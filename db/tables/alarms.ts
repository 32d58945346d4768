export type AlarmTables = Record<never, never>
