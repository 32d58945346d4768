// The path that release 0.1.0 documented. New code imports from core/readers.
export { tidy } from '../readers/tidy.ts'
