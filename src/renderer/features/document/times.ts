const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' })

export const formatMoment = (epochMs: number): string => TIME.format(epochMs)
