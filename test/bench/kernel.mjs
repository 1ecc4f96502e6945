// The kernel against the same algorithms in TypeScript. The kernel's times include copying its input in.
import { deepStrictEqual, ok } from 'node:assert';
import { atLeast, duration, importSource, medianTimes, times, total } from './measure.mjs';
import { draws, syntheticPieces } from './synthetic.mjs';

const CAPACITY = 12_000;
const SEARCH = { seed: 1, population: 30, iterations: 50 };

const core = await importSource('packages/core-wasm/src/index.ts');

function itemsByDiameter(rows) {
  const pieces = syntheticPieces(rows, 1);
  return [...new Set(pieces.map((piece) => piece.diameterMm))].map((diameter) =>
    core.mergeItems(
      pieces
        .filter((piece) => piece.diameterMm === diameter)
        .map(({ lengthMm, count }) => ({ size: lengthMm, count })),
    ),
  );
}

async function warmTimes(...tasks) {
  await medianTimes(20, ...tasks);
  return medianTimes(50, ...tasks);
}

async function knapsackRows() {
  const { Knapsack } = await importSource('test/bench/peers/knapsack.ts');
  const stream = draws(1);
  // Duals late in column generation: nearly in proportion to the lengths.
  const problems = itemsByDiameter(600).map((items) => [
    Int32Array.from(items, (item) => item.size),
    Int32Array.from(items, (item) => item.size * (1000 + 30 * stream.next().value)),
    Int32Array.from(items, (item) => item.count),
  ]);
  const peer = new Knapsack(CAPACITY, 1000);
  const kernels = [await core.Kernel.load('simd'), await core.Kernel.load('scalar')];
  const solvers = [
    (problem) => peer.fill(...problem),
    ...kernels.map((kernel) => (problem) => core.solveKnapsack(kernel, ...problem, CAPACITY).best),
  ];
  for (const problem of problems)
    for (const solve of solvers.slice(1)) deepStrictEqual(solve(problem), solvers[0](problem));
  const [plain, simd, scalar] = await warmTimes(...solvers.map((solve) => () => problems.forEach(solve)));
  return [
    atLeast(`Knapsack, SIMD (${duration(simd)}; TypeScript ${duration(plain)})`, plain / simd, 3, times),
    { name: `Knapsack, scalar build (${duration(scalar)})`, value: times(plain / scalar) },
  ];
}

async function whaleRow(rows) {
  const { huntWithWhales } = await importSource('test/bench/peers/whales.ts');
  const { randomStream } = await importSource('packages/core-wasm/src/arithmetic.ts');
  const kernel = await core.Kernel.load();
  const problems = itemsByDiameter(rows).map((items) => {
    const lengths = Array.from({ length: 61 }, (_, at) => 6000 + 100 * at).filter(
      (mm) => mm >= items[0].size,
    );
    return {
      items,
      lengths,
      stocks: lengths.map((mm) => ({ capacity: mm, cost: mm, limit: Infinity, minCount: 0 })),
      arrays: ['size', 'count'].map((key) => Int32Array.from(items, (item) => item[key])),
    };
  });
  const inKernel = () =>
    total(problems, ({ items, stocks }) =>
      core.cutWith(kernel, { name: 'whales', nodeLimit: 0 }, items, stocks, SEARCH).history.at(-1),
    );
  const inTypeScript = () =>
    total(problems, ({ arrays, lengths }) =>
      huntWithWhales(...arrays, lengths, { ...SEARCH, random: randomStream(1) }),
    );
  // Their random streams differ, so a whale of one may visit a length that the other misses.
  ok(Math.abs(inKernel() / inTypeScript() - 1) < 1e-3);
  const [plain, wasm] = await warmTimes(inTypeScript, inKernel);
  return {
    name: `Greedy whale search, ${rows} rows (${duration(wasm)}; TypeScript ${duration(plain)})`,
    value: times(plain / wasm),
  };
}

export default async () => [...(await knapsackRows()), await whaleRow(600), await whaleRow(6000)];
