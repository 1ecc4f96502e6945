// The kernel's greedy whale search in TypeScript, with the same shortcuts: a pattern is repeated in one step,
// finished items are skipped, and each length is cut once.
class Greedy {
  private readonly left: Int32Array;
  private readonly next: Int32Array;
  private readonly pattern: Int32Array;

  /** Sizes come longest first. */
  constructor(
    private readonly sizes: Int32Array,
    private readonly counts: Int32Array,
  ) {
    this.left = new Int32Array(sizes.length);
    this.next = new Int32Array(sizes.length + 1);
    this.pattern = new Int32Array(2 * sizes.length);
  }

  bars(capacity: number): number {
    const { sizes, left, next, pattern } = this;
    left.set(this.counts);
    for (let item = 0; item < next.length; item++) next[item] = item;
    let bars = 0;
    while (this.unfinished(0) < sizes.length) {
      let end = 0;
      let times = 2 ** 30;
      for (let room = capacity, item = this.unfinished(0); item < sizes.length; ) {
        const count = Math.min(left[item], (room / sizes[item]) | 0);
        pattern[end++] = item;
        pattern[end++] = count;
        times = Math.min(times, (left[item] / count) | 0);
        room -= count * sizes[item];
        item = this.unfinished(this.firstWithin(room, item + 1));
      }
      for (let at = 0; at < end; at += 2) {
        const item = pattern[at];
        left[item] -= times * pattern[at + 1];
        if (left[item] === 0) next[item] = item + 1;
      }
      bars += times;
    }
    return bars;
  }

  private unfinished(from: number): number {
    const { next } = this;
    let item = from;
    for (; next[item] !== item; item = next[item]) next[item] = next[next[item]];
    return item;
  }

  private firstWithin(room: number, from: number): number {
    let low = from;
    for (let high = this.sizes.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.sizes[middle] > room) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The least length bought. `lengths` rise in equal steps, and each holds the longest item. */
export function huntWithWhales(
  sizes: Int32Array,
  counts: Int32Array,
  lengths: number[],
  { population, iterations, random }: { population: number; iterations: number; random: () => number },
): number {
  const greedy = new Greedy(sizes, counts);
  const [shortest, longest] = [lengths[0], lengths[lengths.length - 1]];
  const step = lengths.length > 1 ? lengths[1] - shortest : 1;
  const isTried = new Uint8Array(lengths.length);
  let prey = longest;
  let least = Infinity;
  const visit = (position: number): number => {
    const stock = Math.round((position - shortest) / step);
    if (isTried[stock]) return position;
    isTried[stock] = 1;
    const cost = lengths[stock] * greedy.bars(lengths[stock]);
    if (cost < least) [least, prey] = [cost, lengths[stock]];
    return position;
  };

  const whales = Float64Array.from({ length: population }, () =>
    visit(shortest + random() * (longest - shortest)),
  );
  for (let iteration = 0; iteration < iterations; iteration++) {
    const reach = 2 * (1 - iteration / iterations);
    for (let whale = 0; whale < population; whale++) {
      const turn = 2 * random() - 1;
      let moved: number;
      if (random() < 0.5) {
        const leader = Math.abs(reach * turn) < 1 ? prey : whales[(random() * population) | 0];
        moved = leader - reach * turn * Math.abs(2 * random() * leader - whales[whale]);
      } else {
        moved = prey + Math.abs(prey - whales[whale]) * Math.exp(turn) * Math.cos(2 * Math.PI * turn);
      }
      whales[whale] = visit(Math.min(longest, Math.max(shortest, moved)));
    }
  }
  // The kernel cuts the winner once more, to record its patterns.
  return prey * greedy.bars(prey);
}
