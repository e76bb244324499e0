import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/entries.js';

export default defineConfig({
  // Relative addresses, so that the built files work from any folder.
  base: './',
  resolve: { alias: sourceAliases },
  optimizeDeps: {
    // Vite does not look inside workers, and would reload the page when it met their packages.
    entries: ['index.html', 'pages/playground/worker.ts'],
    // HarfBuzz finds its wasm beside its own script, which pre-bundling would move.
    exclude: ['harfbuzzjs'],
  },
  worker: { format: 'es' },
  build: { target: 'es2022' },
});
