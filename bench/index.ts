// Usage: npm run bench [NAME...]. Every bench/NAME.bench.ts exports `run`, which prints its own table.
const suites = import.meta.glob<{ run: () => void | Promise<void> }>('./*.bench.ts')
const wanted = process.argv.slice(2)

for (const [path, load] of Object.entries(suites)) {
  const name = path.slice('./'.length, -'.bench.ts'.length)
  if (wanted.length > 0 && !wanted.includes(name)) continue
  console.log(`\n## ${name}\n`)
  await (await load()).run()
}

export {}
