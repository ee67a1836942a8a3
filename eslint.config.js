import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** What each folder of src may import. docs/architecture.md gives the reasons. */
const LAYERS = {
  'core/common': [],
  'core/song': ['core/common'],
  'core/sid': ['core/common'],
  'core/asm': ['core/common'],
  'core/c64': ['core/common', 'core/sid'],
  'core/edit': ['core/common', 'core/song'],
  'core/sequencer': ['core/common', 'core/song'],
  'core/formats': ['core/common', 'core/song'],
  'core/player': ['core/common', 'core/song', 'core/asm', 'core/sequencer', 'core/c64'],
  'core/export': ['core'],
  host: [],
  renderer: ['core', 'host'],
  disk: ['core/common', 'host'],
  main: ['core/common', 'disk', 'host'],
  preload: ['host'],
  cli: ['core', 'disk', 'host'],
}

const isWithin = (folder, parent) => folder === parent || folder.startsWith(`${parent}/`)

// A folder reaches its own files by relative paths and other folders by alias, so the alias shows every crossing.
function layerRules([layer, allowed]) {
  const banned = Object.keys(LAYERS).filter((other) => ![layer, ...allowed].some((ok) => isWithin(other, ok)))
  const message = `src/${layer} may import only: ${allowed.join(', ') || 'itself'}`
  const patterns = banned.map((other) => ({
    regex: layer === 'renderer' ? `^@${other}(/|$)` : `^(@${other}|(\\.\\./)+(core/)?${other.split('/').pop()})(/|$)`,
    message,
  }))
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default typescript.config(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(LAYERS).map(layerRules),
)
