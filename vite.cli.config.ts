import { defineConfig } from 'vite'
import { alias, corePlugins } from './vite.shared.ts'

export default defineConfig({
  resolve: { alias },
  plugins: corePlugins(),
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/cli',
    rolldownOptions: { input: { gatebit: 'src/cli/gatebit.ts' } },
  },
})
