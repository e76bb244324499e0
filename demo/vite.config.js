import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/entries.js';

export default defineConfig({
  // Relative addresses, so that the built files work from any folder.
  base: './',
  resolve: { alias: sourceAliases },
  // HarfBuzz finds its wasm beside its own script, which pre-bundling would move.
  optimizeDeps: { exclude: ['harfbuzzjs'] },
  worker: { format: 'es' },
  build: { target: 'es2022' },
});
