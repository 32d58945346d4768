// The path that release 0.1.0 documented. New code imports from contract/.
export type * from './contract/adapter.ts'
