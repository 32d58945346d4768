import { configDefaults, defineConfig } from 'vitest/config'

const WITH_DATABASE = ['test/**/*.test.ts', '**/*.db.test.ts']
/** These replace a module or depend on the order in which packages load, so each has a process of its own. */
const APART = ['test/importing/drafts/{cli,refusals}.test.ts', 'test/platforms/contract.test.ts']
/** These intercept the network, which must not reach other stories. */
const WITH_MODEL = ['test/assistant/!(rules).test.ts']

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
      {
        extends: true,
        test: { name: 'stories', include: WITH_DATABASE, exclude: without([...APART, ...WITH_MODEL]), ...database },
      },
      { extends: true, test: { name: 'model', include: WITH_MODEL, ...database } },
      { extends: true, test: { name: 'apart', include: APART, isolate: true, ...database } },
    ],
  },
})
