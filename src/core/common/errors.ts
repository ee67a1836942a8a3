/** A fault in what the user gave us. Its message is written for them and is shown without a stack trace. */
export class InputError extends Error {
  override name = 'InputError'
}

/** Runs `read` and puts the file's name in front of any complaint about it. */
export function namingFile<T>(fileName: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) error.message = `${fileName}: ${error.message}`
    throw error
  }
}
