import { Demand } from './demand';
import { Stocks } from './stocks';

/** Adds up a cutting's cost. It keeps the layouts only when asked, since a search needs just the cost. */
export class Cutting {
  cost: f64 = 0;
  private readonly layouts: Array<f64> | null;

  constructor(keepsLayouts: bool) {
    this.layouts = keepsLayouts ? ([] as f64[]) : null;
  }

  /** Cuts the demand's open pattern from up to `most` bars of a stock, and says how many. */
  cut(demand: Demand, stocks: Stocks, stock: i32, most: i64): i64 {
    const times = demand.take(most);
    this.cost += <f64>times * stocks.costs[stock];
    const layouts = this.layouts;
    if (layouts) {
      layouts.push(<f64>stock);
      layouts.push(<f64>times);
      layouts.push(<f64>demand.cuts);
      for (let cut = 0; cut < demand.cuts; cut++) {
        layouts.push(<f64>demand.cutItems[cut]);
        layouts.push(<f64>demand.cutCounts[cut]);
      }
    }
    demand.cuts = 0;
    return times;
  }

  encoded(): StaticArray<f64> {
    return StaticArray.fromArray(changetype<Array<f64>>(this.layouts));
  }
}
