// What .gatebit and .gbi files have in common: a size limit, a format name and a version.
import { InputError } from '@core/common/errors'
import { decodeText } from '@core/common/text'
import { type Fault, firstFault, isWhole, mustBe } from '@core/song/schemaParts'
import { describeFault } from '@core/song/validate'
import type * as z from 'zod'
import { parseJson } from './jsonReader'
import { formatJson } from './jsonWriter'

export interface StoredFormat {
  readonly name: string
  /** For messages, such as "a Gatebit song". */
  readonly noun: string
  readonly version: number
  readonly maxBytes: number
}

const MEGABYTE = 1024 * 1024
export const SONG_FORMAT = { name: 'gatebit-song', noun: 'a Gatebit song', version: 1, maxBytes: 32 * MEGABYTE }
export const INSTRUMENT_FORMAT = {
  name: 'gatebit-instrument',
  noun: 'a Gatebit instrument',
  version: 1,
  maxBytes: 16 * MEGABYTE,
}

const SNIFFED_BYTES = 4096

export const tooLarge = ({ noun, maxBytes }: StoredFormat): InputError =>
  new InputError(`it is larger than ${maxBytes / MEGABYTE} MB, the limit for ${noun}`)

/** Whether the file starts as ours do, in any encoding, even after a comment that must then be reported. */
export const looksLikeJson = (bytes: Uint8Array): boolean =>
  /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*(\/\0?\/[^]*)?\{[\s\0]*("|'|\/|<<<|\}|\w+[\s\0]*:|$)/.test(
    String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES)),
  )

export const writeStored = ({ name, version }: StoredFormat, content: object): string =>
  `${formatJson({ format: name, version, ...content })}\n`

export function readStored<T>(
  bytes: Uint8Array,
  format: StoredFormat,
  schema: z.ZodType<T>,
  findFault?: (value: T) => Fault | undefined,
): T {
  if (bytes.length === 0) throw new InputError('the file is empty')
  if (bytes.length > format.maxBytes) throw tooLarge(format)
  if (!looksLikeJson(bytes)) throw new InputError(`this is not ${format.noun}`)
  const { value, errorAtPath } = parseJson(decodeText(bytes))
  const located = (fault: Fault): InputError => errorAtPath(fault.path, describeFault(fault))

  const { format: name, version, ...content } = value as Record<string, unknown>
  if (name !== format.name) {
    const other = [SONG_FORMAT, INSTRUMENT_FORMAT].find((known) => known.name === name)
    throw new InputError(
      other
        ? `this is ${other.noun}, not ${format.noun}`
        : `this is not ${format.noun}: it lacks "format": "${format.name}"`,
    )
  }
  if (!isWhole(version, 1, Infinity)) throw located({ path: ['version'], message: mustBe('a whole number', version) })
  if (version > format.version)
    throw new InputError(
      `this is ${format.noun} in format version ${version}, saved by a newer Gatebit. ` +
        `This one reads up to version ${format.version}: update Gatebit to open it`,
    )

  const result = schema.safeParse(content)
  if (!result.success) throw located(firstFault(result.error))
  const fault = findFault?.(result.data)
  if (fault) throw located(fault)
  return result.data
}
