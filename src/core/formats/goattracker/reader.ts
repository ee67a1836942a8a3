import { InputError } from '@core/common/errors'

/** Reads bytes in order, and says which part of the file was cut off. */
export class ByteReader {
  part = 'header'

  constructor(
    private readonly data: Uint8Array,
    public offset = 0,
  ) {}

  get remaining(): number {
    return this.data.length - this.offset
  }

  bytes(count: number): Uint8Array {
    if (count > this.remaining) throw new InputError(`the file is cut off: it ends within its ${this.part}`)
    return this.data.subarray(this.offset, (this.offset += count))
  }

  byte(): number {
    return this.bytes(1)[0]
  }

  littleEndian(byteCount: number): number {
    return this.bytes(byteCount).reduceRight((value, byte) => value * 256 + byte, 0)
  }

  /** Latin-1 that ends at its first zero, after which there may be junk. */
  text(byteCount: number): string {
    return String.fromCharCode(...this.bytes(byteCount)).split('\0')[0]
  }
}

export const signatureOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 4))
