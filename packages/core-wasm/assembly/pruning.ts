import { Cutting } from './cutting';
import { Demand } from './demand';
import { Stocks } from './stocks';

/**
 * Finds the best-filled bar that holds the longest unfinished item, depth first from the greedy pattern.
 * A branch is pruned where all shorter items together could not beat the best fill, and a perfect fill
 * or the node limit ends the search.
 */
class PatternSearch {
  stock: i32 = 0;
  /** The stocks on offer, shortest first. */
  readonly offers: StaticArray<i32>;
  offered: i32 = 0;
  private readonly items: StaticArray<i32>;
  private readonly counts: StaticArray<i64>;
  /** The total size of each item and all after it, at the start. */
  private readonly sizeFrom: StaticArray<f64>;
  private capacity: i64 = 0;
  private bestFill: f64 = 0;
  private nodesLeft: i32 = 0;

  constructor(
    private readonly demand: Demand,
    private readonly stocks: Stocks,
  ) {
    this.offers = new StaticArray<i32>(stocks.length);
    this.items = new StaticArray<i32>(demand.length);
    this.counts = new StaticArray<i64>(demand.length);
    const sizeFrom = new StaticArray<f64>(demand.length + 1);
    for (let item = demand.length - 1; item >= 0; item--) {
      sizeFrom[item] = sizeFrom[item + 1] + <f64>demand.sizes[item] * <f64>demand.counts[item];
    }
    this.sizeFrom = sizeFrom;
  }

  /** Leaves the best pattern open in the demand. */
  run(first: i32, nodeLimit: i32): void {
    this.capacity = this.stocks.capacities[this.offers[this.offered - 1]];
    this.bestFill = 0;
    this.nodesLeft = nodeLimit;
    this.branch(first, 0, 0);
  }

  private branch(item: i32, depth: i32, usedBefore: i64): void {
    const demand = this.demand;
    const size = demand.sizes[item];
    this.items[depth] = item;
    for (let count = min(demand.left[item], (this.capacity - usedBefore) / size); count > 0; count--) {
      const used = usedBefore + count * size;
      this.counts[depth] = count;
      this.consider(depth + 1, used);
      let next = demand.firstFitting(item + 1, this.capacity - used);
      // Only leaves count, so that the first pattern is always completed.
      if (next === demand.length) this.nodesLeft--;
      for (; next < demand.length && this.nodesLeft > 0; next = demand.unfinished(next + 1)) {
        if (<f64>used + this.sizeFrom[next] <= this.bestFill * <f64>this.stocks.capacities[this.offers[0]])
          break;
        this.branch(next, depth + 1, used);
      }
      if (this.nodesLeft <= 0) return;
    }
  }

  private consider(cuts: i32, used: i64): void {
    const capacities = this.stocks.capacities;
    let low = 0;
    let high = this.offered - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (capacities[this.offers[middle]] < used) low = middle + 1;
      else high = middle;
    }
    const stock = this.offers[low];
    const fill = <f64>used / <f64>capacities[stock];
    if (fill <= this.bestFill) return;
    this.bestFill = fill;
    this.stock = stock;
    this.demand.cuts = 0;
    for (let cut = 0; cut < cuts; cut++) this.demand.add(this.items[cut], this.counts[cut]);
    if (used === capacities[stock]) this.nodesLeft = 0;
  }
}

/** Uses up the free stocks first, longest first. False where the limits leave an item uncut. */
export function cutByPruning(demand: Demand, stocks: Stocks, nodeLimit: i32, cutting: Cutting): bool {
  const search = new PatternSearch(demand, stocks);
  const limits = stocks.limits;
  demand.restart();

  search.offered = 1;
  for (let stock = stocks.length - 1; stock >= 0; stock--) {
    search.offers[0] = stock;
    while (stocks.costs[stock] === 0 && limits[stock] > 0) {
      const first = demand.firstFitting(0, stocks.capacities[stock]);
      if (first === demand.length) break;
      search.run(first, nodeLimit);
      limits[stock] -= cutting.cut(demand, stocks, stock, limits[stock]);
    }
  }

  for (let first = demand.unfinished(0); first < demand.length; first = demand.unfinished(first)) {
    search.offered = 0;
    for (let stock = 0; stock < stocks.length; stock++) {
      if (limits[stock] > 0 && stocks.capacities[stock] >= demand.sizes[first])
        search.offers[search.offered++] = stock;
    }
    if (search.offered === 0) return false;
    search.run(first, nodeLimit);
    limits[search.stock] -= cutting.cut(demand, stocks, search.stock, limits[search.stock]);
  }
  return true;
}
