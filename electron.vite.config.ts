import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { alias, corePlugins, outFolder } from './vite.shared.ts'

// Every library is bundled, so the packaged app needs no node_modules.
export default defineConfig({
  main: {
    resolve: { alias },
    build: { outDir: resolve(outFolder, 'main'), emptyOutDir: true, externalizeDeps: false },
  },
  preload: {
    resolve: { alias },
    build: {
      outDir: resolve(outFolder, 'preload'),
      emptyOutDir: true,
      externalizeDeps: false,
      // A sandboxed preload script must be one CommonJS file.
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue(), ...corePlugins()],
    worker: { format: 'es', plugins: corePlugins },
    build: {
      outDir: resolve(outFolder, 'renderer'),
      emptyOutDir: true,
      // The same files run in users' own browsers, which may be older than Electron's.
      target: 'es2023',
      minify: true,
      license: { fileName: 'licenses.md' },
      reportCompressedSize: false,
      // An inlined asset is a data: URL, which the content security policy blocks.
      assetsInlineLimit: 0,
    },
  },
})
