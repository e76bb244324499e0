import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entries.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.{js,ts}'],
    globalSetup: 'test/support/browser.install.js',
    setupFiles: 'test/support/browser.setup.js',
    // These only catch a hang; no test passes or fails by its speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
