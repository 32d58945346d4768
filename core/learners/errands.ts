// The path that release 0.1.0 documented. New code imports from outbox.ts.
export * from './outbox.ts'
