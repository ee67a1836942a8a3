import { InputError } from '@core/common/errors'
import { computed, type ComputedRef, onScopeDispose, shallowRef, watch } from 'vue'
import BuildWorker from './build.worker?worker'
import { JobCancelled, JobRunner } from './jobRunner'
import type { JobInput, JobName, JobOutput } from './jobs'

export const createJobRunner = (): JobRunner => new JobRunner(() => new BuildWorker())

export interface BackgroundJob<Input, Output> {
  /** Of the latest job to end, which may be out of date. One of the two is null. */
  readonly output: ComputedRef<Output | null>
  readonly refusal: ComputedRef<string | null>
  /** What that job was given. */
  readonly input: ComputedRef<Input | null>
  /** A newer job is waiting or running. */
  readonly isBusy: ComputedRef<boolean>
  forget(): void
}

/** Inputs are made of immutable parts, so an equal one is told without looking inside them. */
const isSameInput = (a: object, b: object): boolean =>
  Object.entries(a).every(([key, value]) => value === b[key as keyof object])

/** Runs a job again whenever its input has changed and come to rest. While the input is null nothing runs. */
export function useJob<Name extends JobName, Input extends JobInput<Name> & object>(
  name: Name,
  wantedInput: () => Input | null,
  settleMs: () => number,
): BackgroundJob<Input, JobOutput<Name>> {
  const runner = createJobRunner()
  const ended = shallowRef<{ input: Input; output?: JobOutput<Name>; refusal?: string } | null>(null)
  const wanted = computed(wantedInput)
  const isBusy = computed(() => wanted.value !== null && !(ended.value && isSameInput(wanted.value, ended.value.input)))
  const due = computed<Input | null>((before) => {
    const input = isBusy.value ? wanted.value : null
    return input && before && isSameInput(input, before) ? before : input
  })

  async function run(input: Input): Promise<void> {
    try {
      ended.value = { input, output: await runner.run(name, input) }
    } catch (error) {
      if (error instanceof JobCancelled) return
      const cause = (error as Error).message
      ended.value = { input, refusal: error instanceof InputError ? cause : `Something went wrong: ${cause}` }
    }
  }

  watch(
    due,
    (input, _, onCleanup) => {
      runner.cancel()
      if (!input) return
      const timer = setTimeout(run, settleMs(), input)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )
  onScopeDispose(() => runner.stop())

  return {
    output: computed(() => ended.value?.output ?? null),
    refusal: computed(() => ended.value?.refusal ?? null),
    input: computed(() => ended.value?.input ?? null),
    isBusy,
    forget: () => (ended.value = null),
  }
}
