import { expect, it } from 'vitest';
import { compare } from '../src/index.ts';
import { caseStudy } from './helpers/jobs.ts';

const h40 = { ...caseStudy, layers: [], pieces: caseStudy.pieces.filter((piece) => piece.diameterMm === 40) };
const boughtMm = ({ methods }) =>
  Object.fromEntries(
    methods.map(({ method, wasteKg }) => [method, Math.round((wasteKg.best / 9.854) * 1000) + 3_086_683]),
  );

it("compares the methods in the paper's set-up and in an even one", async () => {
  const {
    setUps: [paper, even],
  } = await compare(h40, {}, { runs: 3 });
  expect(boughtMm(paper)).toMatchObject({ greedy: 278 * 12_000, woa: 285 * 11_200, optimal: 3_111_400 });
  expect(boughtMm(even)).toMatchObject({ greedy: 285 * 11_200, woa: 285 * 11_200, optimal: 3_180_000 });
  for (const method of ['ga', 'pso']) {
    expect(boughtMm(paper)[method]).toBeLessThan(278 * 12_000);
    expect(boughtMm(paper)[method]).toBeGreaterThanOrEqual(274 * 12_000);
  }

  const woa = even.methods.find(({ method }) => method === 'woa');
  expect(woa.gap).toBeCloseTo((285 * 11_200) / 3_180_000 - 1);
  expect(woa.trials.map((trial) => trial.seed)).toEqual([1, 2, 3]);
  expect(woa.trials[0].convergenceKg).toHaveLength(51);
  expect(woa.trials[0].convergenceKg.at(-1)).toBeCloseTo(woa.trials[0].wasteKg);
});

it('keeps the finished trials when it is stopped', async () => {
  const controller = new AbortController();
  const { setUps } = await compare(
    h40,
    {},
    { runs: 1, signal: controller.signal, onProgress: ({ done }) => done === 2 && controller.abort() },
  );
  expect(setUps[0].methods.map(({ method }) => method)).toEqual(['greedy', 'ga']);
});
