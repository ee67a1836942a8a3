// docs/keys.md is the editor's own help page, in both presets. UPDATE_DOCS=1 writes it afresh.
import { readFileSync, writeFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { format, resolveConfig } from 'prettier'
import { expect, test } from './support/app'
import { runFromPalette } from './support/shell'

const DOC = 'docs/keys.md'
const INTRODUCTION = `# Keys

<!-- Made from the command table by: UPDATE_DOCS=1 npx playwright test shell-docs -->

On a Mac, Ctrl is Command. Help > Change keys rebinds any command, shows conflicts and chooses the GoatTracker preset.
Help > Find a command also reaches the commands that have no key.

Notes go by the place of a key, so they lie the same on every layout. On a US keyboard, \`Z\` to \`/\` are the white keys of
the chosen octave and \`Q\` to \`P\` those of the next, with the black keys in the row above each. Shortcuts go by character.

Keys marked "grid" or "lanes" work while the pattern grid or the arrangement has the focus. While you type into a field,
only function keys and Ctrl keys that do not edit text run commands, and Esc returns to the grid.
`

const readHelp = (page: Page) =>
  page.locator('tr[data-command]').evaluateAll((rows) =>
    rows.map((row) => {
      const [title, place] = [...row.querySelectorAll('th span')].map((span) => span.textContent.trim())
      return {
        id: row.dataset.command,
        section: row.closest('table')!.caption!.textContent.trim(),
        title: place ? `${title} (${place})` : title,
        keys: [...row.querySelectorAll('kbd')].map((key) => key.textContent.trim()),
      }
    }),
  )

const asCode = (key: string) => (key.includes('`') ? `\`\` ${key} \`\`` : `\`${key.replace('|', '\\|')}\``)

test('the manual lists the keys that the editor has', async ({ unstartedApp: app }) => {
  const { page } = app
  test.skip(process.platform === 'darwin', 'A Mac shows its own names for the keys.')
  await app.start()
  await runFromPalette(page, 'keys and effects')
  await expect(page.getByRole('table', { name: 'File' })).toBeVisible()
  const standard = await readHelp(page)
  await page.getByRole('button', { name: 'Change keys' }).click()
  await page.getByRole('radio', { name: 'GoatTracker' }).click()
  const goatTracker = await readHelp(page)

  const commands = [...new Map([...standard, ...goatTracker].map((command) => [command.id, command])).values()]
  const keysIn = (preset: typeof standard, id?: string) =>
    preset
      .find((row) => row.id === id)
      ?.keys.map(asCode)
      .join(' ') ?? 'none'
  const tables = [...new Set(commands.map(({ section }) => section))].map((heading) => {
    const rows = commands
      .filter(({ section }) => section === heading)
      .map(({ id, title }) => {
        const [own, preset] = [keysIn(standard, id), keysIn(goatTracker, id)]
        return `| ${title} | ${own} | ${preset === own ? '' : preset} |`
      })
    return [`## ${heading}\n`, '| Command | Keys | GoatTracker preset, if different |', '|-|-|-|', ...rows, ''].join(
      '\n',
    )
  })
  const text = await format([INTRODUCTION, ...tables].join('\n'), { ...(await resolveConfig(DOC)), parser: 'markdown' })
  if (process.env.UPDATE_DOCS) writeFileSync(DOC, text)
  expect(readFileSync(DOC, 'utf8').replaceAll('\r\n', '\n')).toBe(text)
})
