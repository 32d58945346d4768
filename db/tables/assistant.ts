export type AssistantTables = Record<never, never>
