import { defineConfig } from 'vitest/config'
import { alias, corePlugins } from './vite.shared.ts'

export default defineConfig({
  resolve: { alias },
  plugins: corePlugins(),
  test: {
    // Vitest leaves a core free by default, which on a small machine halves its speed.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    setupFiles: ['tests/support/setup.ts'],
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      { extends: true, test: { name: 'reference', include: ['tests/reference/**/*.test.ts'] } },
    ],
  },
})
