import fc from 'fast-check'

// Seeded, so that a run can be repeated. GATEBIT_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.GATEBIT_SEED ?? 6581) })
