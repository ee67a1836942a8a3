export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value))

/** Upper-case hexadecimal without a prefix. */
export const hex = (value: number, digits = 2): string => value.toString(16).toUpperCase().padStart(digits, '0')

export const signedByte = (byte: number): number => (byte << 24) >> 24

/** 0, 1, … count - 1. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index)
