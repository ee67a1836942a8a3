export const underrunText = (count: number): string => `${count || 'no'} ${count === 1 ? 'underrun' : 'underruns'}`
