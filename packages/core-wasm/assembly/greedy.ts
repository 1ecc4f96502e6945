import { Cutting } from './cutting';
import { Demand } from './demand';
import { Stocks } from './stocks';

/** First-fit decreasing from one stock, which must hold the longest item. */
export function cutGreedily(demand: Demand, stocks: Stocks, stock: i32, cutting: Cutting): Cutting {
  demand.restart();
  while (demand.unfinished(0) < demand.length) {
    let room = stocks.capacities[stock];
    for (let item = demand.unfinished(0); item < demand.length; item = demand.firstFitting(item + 1, room)) {
      const count = min(demand.left[item], room / demand.sizes[item]);
      if (count === 0) throw new Error('an item is longer than the stock');
      demand.add(item, count);
      room -= count * demand.sizes[item];
    }
    cutting.cut(demand, stocks, stock, i64.MAX_VALUE);
  }
  return cutting;
}
