import { toIntegers } from './integers';

/** The bars to cut from, shortest first. */
export class Stocks {
  readonly length: i32;
  readonly capacities: StaticArray<i64>;
  readonly costs: StaticArray<f64>;
  readonly limits: StaticArray<i64>;

  constructor(capacities: StaticArray<f64>, costs: StaticArray<f64>, limits: StaticArray<f64>) {
    this.length = capacities.length;
    this.capacities = toIntegers(capacities);
    this.costs = costs;
    this.limits = toIntegers(limits);
  }

  /** The stock whose capacity is nearest. */
  nearest(capacity: f64): i32 {
    let low = 0;
    let high = this.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (<f64>(this.capacities[middle] + this.capacities[middle + 1]) < 2 * capacity) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  only(stock: i32): void {
    for (let other = 0; other < this.length; other++)
      this.limits[other] = other === stock ? i64.MAX_VALUE : 0;
  }
}
