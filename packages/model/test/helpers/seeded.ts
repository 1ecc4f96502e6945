/** For fast-check. SEED and RUNS ask for another or a longer search. */
export const seeded = (runs) => ({
  seed: Number(process.env.SEED ?? 8),
  numRuns: Number(process.env.RUNS ?? runs),
});
