import { defineConfig } from 'vite'
import { alias, corePlugins, outFolder } from './vite.shared.ts'

export default defineConfig({
  resolve: { alias },
  plugins: corePlugins(),
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: `${outFolder}/cli`,
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: { gatebit: 'src/cli/gatebit.ts' } },
  },
})
