import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { include: ['test/upgrade/freeze.ts'], globalSetup: 'test/setup/postgres.ts', testTimeout: 180_000 },
})
