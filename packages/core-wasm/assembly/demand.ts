import { copyInto, toIntegers } from './integers';

/** The items, longest first, with what is still to cut and the pattern being put together. */
export class Demand {
  readonly length: i32;
  readonly sizes: StaticArray<i64>;
  readonly counts: StaticArray<i64>;
  readonly left: StaticArray<i64>;
  /** The open pattern: `cuts` entries of item and count. */
  readonly cutItems: StaticArray<i32>;
  readonly cutCounts: StaticArray<i64>;
  cuts: i32 = 0;
  /** Skips finished items, so that a pattern costs its own size and not the list's. */
  private readonly next: StaticArray<i32>;

  constructor(sizes: StaticArray<f64>, counts: StaticArray<f64>) {
    this.length = sizes.length;
    this.sizes = toIntegers(sizes);
    this.counts = toIntegers(counts);
    this.left = new StaticArray<i64>(sizes.length);
    this.cutItems = new StaticArray<i32>(sizes.length);
    this.cutCounts = new StaticArray<i64>(sizes.length);
    this.next = new StaticArray<i32>(sizes.length + 1);
  }

  restart(): void {
    copyInto(this.left, this.counts);
    for (let item = 0; item < this.length; item++) this.next[item] = this.left[item] > 0 ? item : item + 1;
    this.next[this.length] = this.length;
    this.cuts = 0;
  }

  /** The first unfinished item at or after `from`, or `length`. */
  unfinished(from: i32): i32 {
    const next = this.next;
    let item = from;
    while (next[item] !== item) {
      next[item] = next[next[item]];
      item = next[item];
    }
    return item;
  }

  /** The first unfinished item at or after `from` that fits `room`, or `length`. */
  firstFitting(from: i32, room: i64): i32 {
    let low = from;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.sizes[middle] > room) low = middle + 1;
      else high = middle;
    }
    return this.unfinished(low);
  }

  add(item: i32, count: i64): void {
    this.cutItems[this.cuts] = item;
    this.cutCounts[this.cuts++] = count;
  }

  /** Takes the open pattern off the demand as often as the counts allow, up to `most`. */
  take(most: i64): i64 {
    let times = most;
    for (let cut = 0; cut < this.cuts; cut++)
      times = min(times, this.left[this.cutItems[cut]] / this.cutCounts[cut]);
    for (let cut = 0; cut < this.cuts; cut++) {
      const item = this.cutItems[cut];
      this.left[item] -= times * this.cutCounts[cut];
      if (this.left[item] === 0) this.next[item] = item + 1;
    }
    return times;
  }
}
