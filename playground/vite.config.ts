import { fileURLToPath } from 'node:url'
import re2ts from 're2ts/vite'
import { defineConfig } from 'vite'
import { manual } from './manual.ts'

export default defineConfig({
  // The built page works from any folder of any static server.
  base: './',
  plugins: [re2ts(), manual()],
  // The package does not export what explains a token, so it is taken from the build.
  resolve: { alias: { '@re2ts/core': fileURLToPath(new URL('../dist/core/internal.js', import.meta.url)) } },
  // Vite's scan does not follow workers, and would reload the page on finding their dependencies later.
  optimizeDeps: { entries: ['index.html', 'src/workers/*.worker.ts'] },
  worker: { format: 'es', plugins: () => [re2ts()] },
  build: { chunkSizeWarningLimit: 2500 },
})
