import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import { describe, expect, it } from 'vitest'

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'))
const config = readJson('electron-builder.json')
const manifest = readJson('package.json')

describe('packaging', () => {
  it("satisfies electron-builder's schema for Linux, Windows and macOS", () => {
    const validate = new Ajv({ strict: false }).compile(readJson(config.$schema))
    expect(validate(config), JSON.stringify(validate.errors)).toBe(true)
    expect(validate({ ...config, mac: { targets: [] } })).toBe(false)
    for (const platform of ['linux', 'win', 'mac']) expect(config[platform].target).not.toHaveLength(0)
  })

  it('has an icon large enough for macOS', () => {
    const png = readFileSync(config.icon)
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 1024, 1024])
  })

  it('gives an installed package the Electron that it was built for', () => {
    expect(manifest.optionalDependencies).toEqual({ electron: manifest.devDependencies.electron })
  })

  it('records no download addresses in the lock file', () => {
    expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"')
  })
})
