/** Stands in for the sandbox where a story sends many files: the same readers, without a process for each. */
export { readFile as readIsolated } from '../../../core/readers/read-file.ts'
