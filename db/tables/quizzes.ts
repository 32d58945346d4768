export type QuizTables = Record<never, never>
