import { configDefaults, defineConfig } from 'vitest/config'

const WITH_DATABASE = ['test/**/*.test.ts', '**/*.db.test.ts']

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['**/*.test.ts'], exclude: [...configDefaults.exclude, ...WITH_DATABASE] },
      },
      { extends: true, test: { name: 'database', include: WITH_DATABASE, globalSetup: 'test/setup/postgres.ts' } },
    ],
  },
})
