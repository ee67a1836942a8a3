import { useMessages } from '../../stores/messages'

export const askAboutUnsavedWork = (name: string): Promise<'save' | 'discard' | 'cancel'> =>
  useMessages().ask({
    title: `Save the changes to ${name}?`,
    text: 'They will be lost if you don’t.',
    choices: [
      { id: 'save', label: 'Save' },
      { id: 'discard', label: 'Don’t save', danger: true },
      { id: 'cancel', label: 'Cancel' },
    ],
  })

export const askAboutChangedFile = (name: string): Promise<'saveAs' | 'replace' | 'cancel'> =>
  useMessages().ask({
    title: `${name} has changed on disk`,
    text: 'Another program or window has written to it since you opened or saved it. If you replace it, what it holds now is kept under File > Earlier versions.',
    choices: [
      { id: 'saveAs', label: 'Save as…' },
      { id: 'replace', label: 'Replace', danger: true },
      { id: 'cancel', label: 'Cancel' },
    ],
  })
