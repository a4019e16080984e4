import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '#core': fileURLToPath(new URL('../packages/core/src', import.meta.url)) } },
  test: {
    include: ['**/*.test.js'],
    exclude: ['**/node_modules/**', '**/fixtures/**', '**/.tmp/**'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
})
