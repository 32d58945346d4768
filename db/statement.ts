// The path that release 0.1.0 documented. New code imports from db/pipelining.
export { deferredWrite as write, preparedQuery as statement } from './pipelining/prepared-query.ts'
