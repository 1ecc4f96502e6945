// Building schedules of any size. The eight diameters take turns; short lengths and small counts are commoner
// than long and large ones. Changing a figure here changes the jobs that references.mjs describes.
const KINDS = [
  { diameterMm: 8, fromMm: 600, toMm: 2600, mostPairs: 450 },
  { diameterMm: 10, fromMm: 700, toMm: 6500, mostPairs: 250 },
  { diameterMm: 12, fromMm: 800, toMm: 9000, mostPairs: 150 },
  { diameterMm: 16, fromMm: 1200, toMm: 10_500, mostPairs: 80 },
  { diameterMm: 20, fromMm: 1500, toMm: 11_000, mostPairs: 45 },
  { diameterMm: 25, fromMm: 2000, toMm: 11_500, mostPairs: 30 },
  { diameterMm: 32, fromMm: 2500, toMm: 11_800, mostPairs: 24 },
  { diameterMm: 40, fromMm: 3000, toMm: 11_900, mostPairs: 20 },
];

/** The linear congruential generator of Numerical Recipes, from 0 up to 1. */
export function* draws(seed) {
  for (let value = seed; ; ) {
    value = (value * 1_664_525 + 1_013_904_223) % 2 ** 32;
    yield value / 2 ** 32;
  }
}

export function syntheticPieces(rows, seed) {
  const stream = draws(seed);
  return Array.from({ length: rows }, (_, at) => {
    const { diameterMm, fromMm, toMm, mostPairs } = KINDS[at % KINDS.length];
    const exactMm = fromMm + (toMm - fromMm) * stream.next().value ** 1.5;
    const pairs = Math.ceil(mostPairs ** stream.next().value);
    return { mark: `M${at + 1}`, diameterMm, lengthMm: Math.round(exactMm / 5) * 5, count: pairs * 2 };
  });
}

export function syntheticCsv(rows, seed) {
  const lines = syntheticPieces(rows, seed).map((piece) => Object.values(piece).join(','));
  return `${['Mark,Diameter (mm),Length (mm),Quantity', ...lines].join('\n')}\n`;
}
