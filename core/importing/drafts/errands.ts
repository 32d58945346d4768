// The path that release 0.1.0 documented. New code imports from job-kinds.ts.
export { draftChanged } from './job-kinds.ts'
