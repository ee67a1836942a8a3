import { InputError } from '@core/common/errors'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

export interface Message {
  readonly id: number
  readonly kind: 'info' | 'error'
  readonly text: string
}

export interface Choice<Id extends string = string> {
  readonly id: Id
  readonly label: string
  /** Marks a choice that loses something. */
  readonly danger?: boolean
}

export interface Question<Id extends string = string> {
  readonly title: string
  readonly text: string
  /** The first is the default. Escape picks the one whose id is `cancel`, or else the last. */
  readonly choices: readonly Choice<Id>[]
}

const INFO_MS = 6000
const MAX_MESSAGES = 4

export const useMessages = defineStore('messages', () => {
  const shown = shallowRef<readonly Message[]>([])
  const waiting = shallowRef<readonly { question: Question; resolve: (id: string) => void }[]>([])
  let nextId = 0

  function dismiss(id: number): void {
    shown.value = shown.value.filter((message) => message.id !== id)
  }

  function show(kind: Message['kind'], text: string): number {
    const others = shown.value.filter((message) => message.text !== text)
    shown.value = [...others, { id: ++nextId, kind, text }].slice(-MAX_MESSAGES)
    return nextId
  }

  /** Goes away by itself. */
  function info(text: string): void {
    const id = show('info', text)
    setTimeout(() => dismiss(id), INFO_MS + 30 * text.length)
  }

  /** Stays until it is dismissed. */
  function error(text: string): void {
    show('error', text)
  }

  function report(cause: unknown): void {
    if (cause instanceof InputError) return error(cause.message)
    console.error(cause)
    error(`Something went wrong: ${cause instanceof Error ? cause.message : String(cause)}`)
  }

  function ask<Id extends string>(question: Question<Id>): Promise<Id> {
    return new Promise((resolve) => {
      waiting.value = [...waiting.value, { question, resolve: (id) => resolve(id as Id) }]
    })
  }

  function answer(id: string): void {
    const [first, ...rest] = waiting.value
    waiting.value = rest
    first?.resolve(id)
  }

  const question = computed<Question | undefined>(() => waiting.value[0]?.question)
  return { shown, question, info, error, report, dismiss, ask, answer }
})
