// The path that release 0.1.0 documented. New code imports from core/readers.
export type { NoteRow as Row, Reader, Reading } from '../readers/reading.ts'
