import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, METHOD_NAMES, NoPlanError, plan, verifyPlan } from '../src/index.ts';
import { cutBack } from '../src/runs/cut-back.ts';
import { leastPurchase, sequences } from './helpers/brute-force.ts';
import { bars, caseStudy, codesOf, layer, orderOf } from './helpers/jobs.ts';

const UNHURRIED = { timeLimitS: 100 };
const zone = (fromMm, toMm) => ({ fromMm, toMm });
const runsOf = async (one, settings) => (await plan({ layers: [one] }, settings)).groups[0].runs;
const refusal = (flag) => (error) => error instanceof NoPlanError && error.message.includes(flag);
const random = (runs) => ({ seed: Number(process.env.SEED ?? 8), numRuns: Number(process.env.RUNS ?? runs) });

describe('the case study solved together', () => {
  const jointed = {
    ...caseStudy,
    pieces: caseStudy.pieces.filter(({ diameterMm }) => diameterMm === 40 || diameterMm === 25),
  };

  it('is proven with two lengths per diameter', async () => {
    const { groups, totals, baseline } = await plan(caseStudy, UNHURRIED);
    expect([groups[0].purchasedMm, groups[2].purchasedMm]).toEqual([11_501_000, 2_577_300]);
    expect(totals).toMatchObject({ gap: 0, couplers: 615, orderLines: 12 });
    expect(totals.wasteKg / 1000).toBeCloseTo(0.8, 2);
    expect(baseline.gap).toBe(0);
  });

  it.each([
    [1, 11_661_000, 2_582_300],
    [3, 11_456_400, 2_572_400],
  ])('reaches the figures for %i', async (maxLengths, h40, h25) => {
    const controller = new AbortController();
    const targetKg = (h40 * 9.854 + h25 * 3.854) / 1000 + 1e-6;
    const onProgress = ({ totals }) => totals.purchasedKg <= targetKg && controller.abort();
    const { groups } = await plan(
      jointed,
      { maxLengths, ...UNHURRIED },
      { signal: controller.signal, onProgress },
    );
    expect(groups.map((group) => group.purchasedMm)).toEqual([h40, h25]);
  });
});

describe('joints', () => {
  it('counts the gap towards the run', async () => {
    const { groups, totals } = await plan({ layers: [layer(24_020)] });
    expect(groups[0].runs).toMatchObject([
      { segmentsMm: [12_000, 11_990], jointMm: 30, jointPositionsMm: [12_015] },
    ]);
    expect(totals).toMatchObject({ bars: 2, couplers: 1 });
  });

  it('laps by the length set, and warns above 36 mm', async () => {
    const result = await plan(
      { layers: [layer(22_500), layer(22_500, { diameterMm: 36 })] },
      { joint: 'lap', lap: { lengthMm: 1500 } },
    );
    expect(result.groups[0].runs).toMatchObject([
      { segmentsMm: [12_000, 12_000], jointMm: -1500, jointPositionsMm: [11_250] },
    ]);
    expect(result.totals).toMatchObject({ laps: 2, couplers: 0 });
    expect(codesOf(result)).toEqual(['thick-lap']);
  });

  it('cuts a bar back where the closing piece would be too short', async () => {
    const [run] = await runsOf(layer(12_200), { stockMm: [12_000] });
    expect(run.segmentsMm.toSorted((a, b) => a - b)).toEqual([1000, 11_170]);
  });

  it('reorders segments to miss a zone', async () => {
    const [run] = await runsOf(layer(20_000, { noJointZones: [zone(11_000, 13_000)] }), {
      stockMm: [12_000],
    });
    expect(run.segmentsMm).toEqual([7970, 12_000]);
  });

  it('adds a joint only where the zones leave no other way', async () => {
    const result = await plan({ layers: [layer(23_000, { noJointZones: [zone(10_000, 13_000)] })] });
    expect(result.totals.couplers).toBe(2);
    expect(codesOf(result)).toEqual(['extra-joint']);
  });

  it('takes whole bars from the inventory', async () => {
    const { totals } = await plan({
      layers: [layer(22_030, { count: 2 })],
      inventory: bars([[11_050, 4]], 40),
    });
    expect(totals).toMatchObject({ purchasedKg: 0, couplers: 2 });
  });

  it('keeps one make-up per layer where that costs no steel', async () => {
    const { groups } = await plan({
      layers: [layer(20_030, { count: 9 })],
      pieces: bars(
        [
          [9000, 3],
          [11_000, 3],
        ],
        40,
      ),
    });
    expect(groups[0].purchasedMm).toBe(groups[0].requiredMm);
    expect(groups[0].runs).toHaveLength(1);
  });

  it.each([
    [layer(30_000, { noJointZones: [zone(2000, 15_000)] }), {}, 'no-joint zones'],
    [layer(12_500), { minSegmentMm: 7000 }, '--min-segment'],
    [layer(30_000, { count: 2 }), { staggerMm: 9000 }, '--stagger'],
    [layer(30_000), { joint: 'lap', stockMm: [2000] }, '--lap'],
  ])('says what to relax where no run can be built (%#)', async (one, settings, remedy) => {
    await expect(plan({ layers: [one] }, settings)).rejects.toSatisfy(refusal(remedy));
  });
});

describe('a piece longer than any bar', () => {
  const job = {
    pieces: [
      { mark: 'P1', diameterMm: 25, lengthMm: 15_000, count: 2, source: { file: 'wall.csv', row: 4 } },
    ],
  };

  it('is an error that says how to make it a run', async () => {
    const isHelpful = (error) =>
      error instanceof InputError && /^wall\.csv, row 4: P1 .*Layer.*--split-long/.test(error.message);
    await expect(plan(job)).rejects.toSatisfy(isHelpful);
  });

  it('becomes a run on request', async () => {
    const { groups, totals } = await plan(job, { splitLong: true, maxLengths: 1 });
    expect(totals.couplers).toBe(2);
    expect(groups[0].runs[0]).toMatchObject({ layer: 'P1', list: 'pieces', index: 0 });
    expect(orderOf(groups[0]).map(([length, count]) => length * count)).toEqual([30_000]);
  });
});

describe('the clash check', () => {
  const job = (diameterMm, spacingMm) => ({ layers: [layer(20_000, { diameterMm, spacingMm, count: 5 })] });

  it.each([
    [25, 64, {}, []],
    [25, 63, {}, ['coupler-clash']],
    [25, 63, { staggerMm: 500 }, []],
    [25, 56, { staggerMm: 500 }, ['coupler-clash']],
    [40, 80, {}, ['clash-unchecked']],
    [40, 80, { couplerDiameterMm: { 40: 62 } }, ['coupler-clash']],
  ])('for Ø%i at %i mm with %o warns of %o', async (diameterMm, spacingMm, settings, codes) => {
    expect(codesOf(await plan(job(diameterMm, spacingMm), { ...settings, maxLengths: 1 }))).toEqual(codes);
  });

  it('staggers alternate bars in every copy', async () => {
    const runs = await runsOf(layer(23_900, { count: 5 }), { staggerMm: 600, copies: 2, maxLengths: 1 });
    expect(runs.map(({ alternate, count }) => [alternate, count])).toEqual([
      ['odd', 6],
      ['even', 4],
    ]);
    const distances = runs[0].jointPositionsMm.flatMap((odd) =>
      runs[1].jointPositionsMm.map((even) => Math.abs(odd - even)),
    );
    expect(Math.min(...distances)).toBeGreaterThanOrEqual(600);
  });
});

it('traces each piece of a shared order to its file, member and mark', async () => {
  const piece = (file, member) => ({
    mark: 'M',
    member,
    diameterMm: 20,
    lengthMm: 6000,
    count: 1,
    source: { file },
  });
  const { groups } = await plan(
    { pieces: [piece('a.csv', 'P1'), piece('b.csv', 'P2')] },
    { stockMm: [12_000] },
  );
  expect(groups[0].patterns).toMatchObject([
    {
      count: 1,
      cuts: [
        {
          count: 2,
          marks: [
            { mark: 'M', member: 'P1', file: 'a.csv', count: 1 },
            { member: 'P2', file: 'b.csv', count: 1 },
          ],
        },
      ],
    },
  ]);
});

describe('random runs', () => {
  const step = (min, max, unit) => fc.integer({ min, max }).map((n) => n * unit);
  const zones = fc.array(
    fc.tuple(step(0, 60, 500), step(1, 6, 500)).map(([from, width]) => zone(from, from + width)),
    { maxLength: 3 },
  );

  it('can be cut back exactly where some segments obey the rules', () => {
    const span = fc
      .tuple(fc.nat(20), fc.integer({ min: 1, max: 5 }))
      .map(([from, width]) => [from, from + width]);
    const rules = fc.record({
      length: fc.integer({ min: 5, max: 24 }),
      joint: fc.integer({ min: -1, max: 1 }),
      shortest: fc.integer({ min: 2, max: 4 }),
      barred: fc.array(span, { maxLength: 3 }),
    });
    const agrees = fc.property(rules, fc.integer({ min: 2, max: 4 }), (run, count) => {
      const isLawful = (segments) => {
        const ends = segments.map((_, at) => segments.slice(0, at + 1).reduce((a, b) => a + b + run.joint));
        const isClear = (end) => run.barred.every(([from, to]) => end <= from || end >= to);
        return (
          ends.pop() === run.length &&
          ends.every(isClear) &&
          segments.every((segment) => segment >= run.shortest)
        );
      };
      const lawful = sequences([2, 3, 4, 5, 6, 7], count).filter(isLawful);
      expect(cutBack(run, count, 7)).toEqual(lawful.at(-1));
    });
    fc.assert(agrees, { seed: 9, numRuns: 300 });
  });

  it('never buy or bound above the best of whole bars and a closing piece', async () => {
    const cases = fc.record({
      lengthMm: step(121, 300, 100),
      count: fc.integer({ min: 1, max: 2 }),
      noJointZones: zones,
      pieces: fc.array(step(10, 70, 100), { maxLength: 3 }),
      others: fc.uniqueArray(step(12, 23, 500), { maxLength: 4 }),
      maxLengths: fc.integer({ min: 1, max: 3 }),
      kerfMm: fc.constantFrom(0, 5),
    });
    const agrees = fc.asyncProperty(
      cases,
      async ({ lengthMm, count, noJointZones, pieces, others, maxLengths, kerfMm }) => {
        const stockMm = [12_000, ...others];
        const segments = Math.ceil((lengthMm + 30) / 12_030);
        const makeUps = sequences(stockMm, segments - 1).flatMap((whole) => {
          const closing = lengthMm - whole.reduce((sum, bar) => sum + bar + 30, 0);
          const isClear = (at) => {
            const ends = whole.map((_, upTo) =>
              whole
                .toSpliced(at, 0, closing)
                .slice(0, upTo + 1)
                .reduce((a, b) => a + b + 30),
            );
            return ends.every((end) =>
              noJointZones.every(({ fromMm, toMm }) => end + 30 <= fromMm || end >= toMm),
            );
          };
          return closing >= 1000 && closing <= 12_000 && [...Array(segments).keys()].some(isClear)
            ? [{ whole, closing }]
            : [];
        });
        fc.pre(makeUps.length > 0);
        const costs = sequences(stockMm, maxLengths).flatMap((set) =>
          sequences(
            makeUps.filter(({ whole }) => whole.every((bar) => set.includes(bar))),
            count,
          ).map((picked) => {
            const yard = {
              stockMm: [...new Set(set)],
              maxLengths,
              kerfMm,
              trimMm: 0,
              minOrderKg: 0,
              kgPerM: 1,
              inventory: [],
            };
            const rest = leastPurchase([...picked.map(({ closing }) => closing), ...pieces], yard);
            return picked.flatMap(({ whole }) => whole).reduce((a, b) => a + b, rest);
          }),
        );
        const job = {
          layers: [layer(lengthMm, { count, noJointZones })],
          pieces: bars(
            pieces.map((length) => [length, 1]),
            40,
          ),
        };
        const { groups, totals } = await plan(job, { stockMm, maxLengths, kerfMm, ...UNHURRIED });
        expect(groups[0].purchasedMm).toBeLessThanOrEqual(Math.min(...costs));
        expect(groups[0].status).toBe('optimal');
        expect(totals.couplers).toBe(count * (segments - 1));
      },
    );
    await fc.assert(agrees, random(400));
  });

  it('keep a plan that turns up while a family of lengths is being ruled out', async () => {
    const job = { layers: [layer(19_100)], pieces: bars([[5000, 1]], 40) };
    const { groups } = await plan(job, {
      stockMm: [6000, 7500, 10_000, 12_000],
      maxLengths: 2,
      ...UNHURRIED,
    });
    expect(groups[0]).toMatchObject({ purchasedMm: 26_000, status: 'optimal' });
  });

  it('pass the verifier under every site rule and method, or are refused with a remedy', async () => {
    const layers = fc.array(
      fc.record({
        lengthMm: fc.integer({ min: 500, max: 50_000 }),
        count: fc.integer({ min: 1, max: 5 }),
        noJointZones: zones,
      }),
      { minLength: 1, maxLength: 2 },
    );
    const settings = fc.record({
      method: fc.constantFrom('optimal', 'optimal', ...METHOD_NAMES),
      joint: fc.constantFrom('coupler', 'lap'),
      staggerMm: fc.constantFrom(0, 0, 600, 2000),
      minSegmentMm: fc.constantFrom(0, 1000, 4000),
      maxLengths: fc.constantFrom(1, 2, 'any'),
      minOrderKg: fc.constantFrom(0, 0, 400),
      kerfMm: fc.constantFrom(0, 3.175),
      trimMm: fc.constantFrom(0, 25),
      copies: fc.integer({ min: 1, max: 2 }),
    });
    let planned = 0;
    const isSound = fc.asyncProperty(
      layers,
      settings,
      fc.subarray([
        [9500, 2],
        [12_000, 1],
        [3000, 4],
      ]),
      async (list, chosen, inventory) => {
        const job = {
          layers: list.map((one) => layer(0, one)),
          pieces: bars([[2345, 3]], 40),
          inventory: bars(inventory, 40),
        };
        const range = { minMm: 8000, maxMm: 12_000, stepMm: 1000 };
        const result = await plan(job, { ...chosen, range, timeLimitS: 0.3, iterations: 2 }).catch(
          (error) => error,
        );
        if (result instanceof Error) return void expect(result).toSatisfy(refusal('--'));
        expect(verifyPlan(result)).toEqual([]);
        planned++;
      },
    );
    await fc.assert(isSound, random(120));
    expect(planned).toBeGreaterThan(90);
  });
});
