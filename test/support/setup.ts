import fc from 'fast-check';

fc.configureGlobal({ seed: 20261221, numRuns: 100 });

// Tests never ask a public site: sources come from a mirror folder or the machine's apt.
process.env.EMBTK_FETCH_FROM ??= 'mirror,apt';
