// zod tests for `new Function` when a schema is first built, which the content security policy reports as a breach.
// This must therefore be the first module that runs.
import { config } from 'zod'

config({ jitless: true })
