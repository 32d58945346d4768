export type SpeechTables = Record<never, never>
