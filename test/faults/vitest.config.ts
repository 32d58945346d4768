import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { include: ['test/faults/run.ts'], hookTimeout: 120_000, disableConsoleIntercept: true },
})
