// The path that release 0.1.0 documented. New code imports from features/importing.
export { draftScreen } from '../features/importing/screens.ts'
