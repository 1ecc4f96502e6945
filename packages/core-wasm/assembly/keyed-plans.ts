// Cutting plans as vectors of keys from 0 to 1, for the genetic algorithm and the particle swarm:
//
//   | a priority per item | a share per item | the stock |
//
// A bar takes the items in order of priority, each up to its share of as many as would fit, and is then
// topped up in the same order. Every vector is a sound plan; priority by length with full shares is greedy.
import { Cutting } from './cutting';
import { Demand } from './demand';
import { copyInto } from './integers';
import { Search } from './search';
import { Stocks } from './stocks';

export class KeyedPlans {
  readonly keyCount: i32;
  readonly best: StaticArray<f64>;
  bestCost: f64 = Infinity;
  private bestFitness: f64 = Infinity;
  private readonly order: StaticArray<i32>;
  private readonly taken: StaticArray<i64>;
  private readonly trial: Cutting = new Cutting(false);

  constructor(
    private readonly demand: Demand,
    private readonly stocks: Stocks,
  ) {
    this.keyCount = 2 * demand.length + 1;
    this.best = new StaticArray<f64>(2 * demand.length + 1);
    this.order = new StaticArray<i32>(demand.length);
    this.taken = new StaticArray<i64>(demand.length);
  }

  /** The first member is the greedy plan on the longest stock; each later one strays further from it. */
  seeded(search: Search): StaticArray<StaticArray<f64>> {
    const items = this.demand.length;
    const members = new StaticArray<StaticArray<f64>>(search.population);
    for (let member = 0; member < members.length; member++) {
      const keys = new StaticArray<f64>(this.keyCount);
      const strays = <f64>member / members.length;
      for (let key = 0; key < keys.length; key++) {
        const greedyKey = key < items ? 1 - <f64>key / items : 1;
        keys[key] = search.random() < strays * strays ? search.random() : greedyKey;
      }
      if (member > 0) keys[2 * items] = search.random();
      members[member] = keys;
    }
    return members;
  }

  /** Lower is better: the cost, then by less than one unit how unevenly the waste is spread. */
  fitness(keys: StaticArray<f64>): f64 {
    this.trial.cost = 0;
    const fitness = 1 - this.decode(keys, this.trial) + this.trial.cost;
    if (
      this.trial.cost < this.bestCost ||
      (this.trial.cost === this.bestCost && fitness < this.bestFitness)
    ) {
      this.bestFitness = fitness;
      this.bestCost = this.trial.cost;
      copyInto(this.best, keys);
    }
    return fitness;
  }

  bestCutting(): Cutting {
    const cutting = new Cutting(true);
    this.decode(this.best, cutting);
    return cutting;
  }

  /** Returns the mean squared fill, which rises as the waste gathers in a bar that could be saved. */
  private decode(keys: StaticArray<f64>, cutting: Cutting): f64 {
    const demand = this.demand;
    const stock = min(this.stocks.length - 1, <i32>(keys[this.keyCount - 1] * this.stocks.length));
    const capacity = this.stocks.capacities[stock];
    demand.restart();
    this.sortBy(keys);
    let open = demand.length;
    let bars: f64 = 0;
    let squaredFill: f64 = 0;
    while (open > 0) {
      const room = this.fill(keys, open, this.fill(keys, open, capacity, true), false);
      for (let cut = 0; cut < demand.cuts; cut++) {
        demand.cutCounts[cut] = this.taken[demand.cutItems[cut]];
        this.taken[demand.cutItems[cut]] = 0;
      }
      const times = <f64>cutting.cut(demand, this.stocks, stock, i64.MAX_VALUE);
      const fill = 1 - <f64>room / <f64>capacity;
      bars += times;
      squaredFill += times * fill * fill;
      open = this.dropFinished(open);
    }
    return squaredFill / bars;
  }

  private fill(keys: StaticArray<f64>, open: i32, roomBefore: i64, byShare: bool): i64 {
    const demand = this.demand;
    const shortest = demand.sizes[demand.length - 1];
    let room = roomBefore;
    for (let rank = 0; rank < open && room >= shortest; rank++) {
      const item = this.order[rank];
      const size = demand.sizes[item];
      if (size > room) continue;
      const fitting = room / size;
      const wanted = byShare ? max<i64>(1, <i64>ceil(keys[demand.length + item] * <f64>fitting)) : fitting;
      const count = min(wanted, demand.left[item] - this.taken[item]);
      if (this.taken[item] === 0) demand.add(item, 0);
      this.taken[item] += count;
      room -= count * size;
    }
    return room;
  }

  private dropFinished(open: i32): i32 {
    let kept = 0;
    for (let rank = 0; rank < open; rank++) {
      if (this.demand.left[this.order[rank]] > 0) this.order[kept++] = this.order[rank];
    }
    return kept;
  }

  /** Insertion sort: stable, free of allocation, and quick on orders near the greedy one. */
  private sortBy(keys: StaticArray<f64>): void {
    const order = this.order;
    for (let item = 0; item < order.length; item++) {
      let rank = item;
      for (; rank > 0 && keys[order[rank - 1]] < keys[item]; rank--) order[rank] = order[rank - 1];
      order[rank] = item;
    }
  }
}
