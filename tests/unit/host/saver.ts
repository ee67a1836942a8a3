// A process for saving.test.ts to kill, or to run with limits. Arguments: MODE DATA_FOLDER SONG_PATH CONTENTS_PATH...
import { readFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { ChosenFiles } from '@disk/chosenFiles'

const NOBODY = 65534
const [mode, dataFolder, path, ...sources] = process.argv.slice(2)
const songs = sources.map((source) => readFileSync(source))
const files = new ChosenFiles(dataFolder)
const place = files.allow(path)

if (mode === 'once') {
  // Permissions do not bind root.
  if (process.getuid?.() === 0) process.setuid!(NOBODY)
  await files.saveSong(place, songs[0]).catch((error) => console.log(`${error.name}: ${error.message}`))
} else {
  console.log('saving')
  for (let count = 0; ; count++) {
    const song = songs[count % songs.length]
    await (mode === 'carelessly' ? writeFile(path, song) : files.saveSong(place, song))
  }
}
