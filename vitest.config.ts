import { configDefaults, defineConfig } from 'vitest/config'

const WITH_DATABASE = ['test/**/*.test.ts', '**/*.db.test.ts']
/** These replace a module or intercept the network, which must not reach the files that run after them. */
const APART = [
  'test/importing/drafts/{anki-and-export,cli,preview,refusals}.test.ts',
  'test/assistant/!(rules).test.ts',
  'test/platforms/contract.test.ts',
]

const database = { globalSetup: 'test/setup/postgres.ts' }
const without = (patterns: string[]) => [...configDefaults.exclude, ...patterns]

export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Loading the whole product takes longer than most files' tests do, so files share a process.
    isolate: false,
    unstubEnvs: true,
    projects: [
      { extends: true, test: { name: 'unit', include: ['**/*.test.ts'], exclude: without(WITH_DATABASE) } },
      { extends: true, test: { name: 'stories', include: WITH_DATABASE, exclude: without(APART), ...database } },
      { extends: true, test: { name: 'apart', include: APART, isolate: true, ...database } },
    ],
  },
})
