import { namingFile } from '@core/common/errors'
import { counted } from '@core/common/words'
import { addSample, changeSample, moveSample, removeSample, sampleUses } from '@core/edit/samples'
import { readWav } from '@core/formats/wavReader'
import { formatInstrument, LIMITS, type Sample } from '@core/song'
import type { OpenedFile } from '@host/host'
import { host } from '../../host'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { gestureKey } from '../instruments/gesture'
import { sampleSeconds } from './figures'
import { changeRecipe, makeSample, type Recipe, recipeOf, recipeOfWav, soundingPart } from './recipe'

export const chosenSample = (): Sample | undefined => useSongStore().song.samples.at(useEditorStore().sample)

export function addSampleFile({ name, bytes }: OpenedFile): void {
  const [songs, editor] = [useSongStore(), useEditorStore()]
  const sample = {
    name: name.replace(/\.\w+$/, '').slice(0, LIMITS.textLength),
    ...namingFile(name, () => makeSample(recipeOfWav(readWav(bytes), name))),
  }
  if (!songs.edit('Add a sample', (song) => addSample(song, sample))) return
  editor.sample = songs.song.samples.length - 1
  editor.view = 'samples'
  const { recording, endSeconds } = recipeOf(sample)
  if (soundingPart(recording).endSeconds > endSeconds)
    useMessages().info(
      `${name} is longer than a sample can be, so ${sampleSeconds(sample).toFixed(1)} s of it are kept.`,
    )
}

export async function chooseSampleFile(): Promise<void> {
  const file = await host.chooseFile([{ name: 'WAV recordings', extensions: ['wav'] }])
  if (file) addSampleFile(file)
}

export function renameSample(name: string): void {
  const { sample } = useEditorStore()
  useSongStore().edit('Rename the sample', (song) => changeSample(song, sample, { name }), {
    mergeKey: `sample name ${sample}`,
  })
}

export function remakeSample(label: string, changes: Partial<Recipe>): void {
  const { sample } = useEditorStore()
  const before = recipeOf(useSongStore().song.samples[sample])
  const recipe = changeRecipe(before, changes)
  if (Object.entries(recipe).every(([key, value]) => Reflect.get(before, key) === value)) return
  useSongStore().edit(label, (song) => changeSample(song, sample, makeSample(recipe)), { mergeKey: gestureKey(label) })
}

export function moveChosenSample(to: number): void {
  const editor = useEditorStore()
  if (useSongStore().edit('Move the sample', (song) => moveSample(song, editor.sample, to))) editor.sample = to
}

export async function deleteChosenSample(): Promise<void> {
  const songs = useSongStore()
  const index = useEditorStore().sample
  const rows = sampleUses(songs.song)[index]
  if (rows > 0) {
    const answer = await useMessages().ask({
      title: `Delete sample ${formatInstrument(index)}?`,
      text: `“${songs.song.samples[index].name}” is played by ${counted(rows, 'row')}. Its notes will be deleted too.`,
      choices: [
        { id: 'cancel', label: 'Keep it' },
        { id: 'delete', label: 'Delete', danger: true },
      ],
    })
    if (answer !== 'delete') return
  }
  songs.edit('Delete the sample', (song) => removeSample(song, index))
}
