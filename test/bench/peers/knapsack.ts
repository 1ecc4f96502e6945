// The kernel's bounded knapsack in TypeScript: the same stages, dominance rule and choice bits, on typed
// arrays that are allocated once.
export class Knapsack {
  readonly best: Int32Array;
  private readonly choices: Uint16Array;
  private readonly blocks: number;
  private stages = 0;

  constructor(
    private readonly capacity: number,
    mostStages: number,
  ) {
    this.blocks = (capacity >> 4) + 1;
    this.best = new Int32Array(capacity + 1);
    this.choices = new Uint16Array(this.blocks * mostStages);
  }

  fill(weights: Int32Array, profits: Int32Array, bounds: Int32Array): Int32Array {
    const { best, capacity } = this;
    const splitCopies = new Int32Array(weights.length);
    best.fill(0);
    this.stages = 0;
    for (let item = weights.length - 1; item >= 0; item--) {
      const weight = weights[item];
      if (weight > capacity || bounds[item] === 0 || best[weight] >= profits[item]) continue;
      const fitting = Math.floor(capacity / weight);
      if (bounds[item] >= fitting) this.sweepUp(weight, profits[item]);
      else splitCopies[item] = bounds[item];
    }
    for (let item = 0; item < weights.length; item++) {
      for (let copies = 1, left = splitCopies[item]; left > 0; copies = Math.min(left, copies * 2)) {
        this.sweepDown(copies * weights[item], copies * profits[item]);
        left -= copies;
      }
    }
    return best;
  }

  private nextChoices(): Uint16Array {
    const start = this.blocks * this.stages++;
    return this.choices.subarray(start, start + this.blocks).fill(0);
  }

  private sweepUp(weight: number, profit: number): void {
    const { best, capacity } = this;
    const choices = this.nextChoices();
    for (let room = weight; room <= capacity; room++) {
      const withItem = (best[room - weight] + profit) | 0;
      if (withItem <= best[room]) continue;
      best[room] = withItem;
      choices[room >> 4] |= 1 << (room & 15);
    }
  }

  private sweepDown(weight: number, profit: number): void {
    const { best, capacity } = this;
    const choices = this.nextChoices();
    for (let room = capacity; room >= weight; room--) {
      const withItem = (best[room - weight] + profit) | 0;
      if (withItem <= best[room]) continue;
      best[room] = withItem;
      choices[room >> 4] |= 1 << (room & 15);
    }
  }
}
