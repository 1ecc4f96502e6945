// Bounded knapsack by dynamic programming, on integers so that the bounds built on it are exact.
//
//   table     | BLOCK × "impossible" | best profit within capacity 0, 1, 2 … | up to a whole block |
//   choices   per stage, one bit per capacity: whether the stage improved that entry
//
// An item whose count cannot run out is one stage, swept upwards so that it can repeat. Any other is split
// into stages of 1, 2, 4 … copies, swept downwards so that each is taken once.

const BLOCK = 16;
const IMPOSSIBLE = -(1 << 30);

class Stage {
  constructor(
    readonly item: i32,
    readonly copies: i32,
    readonly weight: i32,
    readonly repeats: bool,
    readonly choices: usize,
  ) {}
}

let table: usize = 0;
let blocks = 0;
let stages: Array<Stage> | null = null;

function sweep(choices: usize, weight: i32, profit: i32, upwards: bool): void {
  const first = weight / BLOCK;
  const step: isize = upwards ? 1 : -1;
  const back = (<usize>weight) << 2;
  let at = table + ((<usize>(upwards ? first : blocks - 1)) << 6);
  let bitsAt = choices + ((<usize>(upwards ? first : blocks - 1)) << 1);

  for (let left = blocks - first; left > 0; left--) {
    const from = at - back;
    if (ASC_FEATURE_SIMD) {
      const gain = i32x4.splat(profit);
      const with0 = i32x4.add(v128.load(from), gain);
      const with1 = i32x4.add(v128.load(from, 16), gain);
      const with2 = i32x4.add(v128.load(from, 32), gain);
      const with3 = i32x4.add(v128.load(from, 48), gain);
      const old0 = v128.load(at);
      const old1 = v128.load(at, 16);
      const old2 = v128.load(at, 32);
      const old3 = v128.load(at, 48);
      v128.store(at, i32x4.max_s(with0, old0));
      v128.store(at, i32x4.max_s(with1, old1), 16);
      v128.store(at, i32x4.max_s(with2, old2), 32);
      v128.store(at, i32x4.max_s(with3, old3), 48);
      const low = i16x8.narrow_i32x4_s(i32x4.gt_s(with0, old0), i32x4.gt_s(with1, old1));
      const high = i16x8.narrow_i32x4_s(i32x4.gt_s(with2, old2), i32x4.gt_s(with3, old3));
      store<u16>(bitsAt, <u16>i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)));
    } else {
      let bits = 0;
      for (let offset: isize = (BLOCK - 1) << 2; offset >= 0; offset -= 4) {
        const withItem = load<i32>(from + offset) + profit;
        const old = load<i32>(at + offset);
        store<i32>(at + offset, max(withItem, old));
        bits = (bits << 1) | i32(withItem > old);
      }
      store<u16>(bitsAt, <u16>bits);
    }
    at += step << 6;
    bitsAt += step << 1;
  }
}

function addStage(item: i32, copies: i32, weight: i32, profit: i32, repeats: bool): void {
  const choices = heap.alloc(blocks << 1);
  changetype<Array<Stage>>(stages).push(new Stage(item, copies, copies * weight, repeats, choices));
  sweep(choices, copies * weight, copies * profit, repeats);
}

function bestWithin(capacity: i32): i32 {
  return load<i32>(table + ((<usize>capacity) << 2));
}

/** Items come heaviest first, and no selection may be worth 2^30. Returns the address of the table. */
export function fillKnapsack(
  weights: StaticArray<i32>,
  profits: StaticArray<i32>,
  bounds: StaticArray<i32>,
  capacity: i32,
): usize {
  blocks = capacity / BLOCK + 1;
  const padded = new StaticArray<i32>((blocks + 1) * BLOCK).fill(IMPOSSIBLE, 0, BLOCK);
  table = changetype<usize>(padded) + (BLOCK << 2);
  stages = [] as Stage[];
  const splitCopies = new StaticArray<i32>(weights.length);

  // The table holds only items that cannot run out, so an item that it already beats is never needed.
  for (let item = weights.length - 1; item >= 0; item--) {
    const weight = weights[item];
    if (weight > capacity || bounds[item] === 0 || bestWithin(weight) >= profits[item]) continue;
    if (weight >= BLOCK && bounds[item] >= capacity / weight) addStage(item, 1, weight, profits[item], true);
    else splitCopies[item] = min(bounds[item], capacity / weight);
  }

  for (let item = 0; item < weights.length; item++) {
    for (
      let copies = 1, left = splitCopies[item];
      left > 0;
      left -= copies, copies = min(left, copies << 1)
    ) {
      addStage(item, copies, weights[item], profits[item], false);
    }
  }
  return table;
}

/** Writes the best selection within `capacity` as (item, copies) pairs, and returns how many numbers that is. */
export function traceKnapsack(capacity: i32, pairs: StaticArray<i32>): i32 {
  const all = changetype<Array<Stage>>(stages);
  let room = capacity;
  let written = 0;
  for (let index = all.length - 1; index >= 0; index--) {
    const stage = all[index];
    while (room >= stage.weight && (load<u8>(stage.choices + (room >> 3)) >> <u8>(room & 7)) & 1) {
      if (written === 0 || pairs[written - 2] !== stage.item) {
        pairs[written++] = stage.item;
        pairs[written++] = 0;
      }
      pairs[written - 1] += stage.copies;
      room -= stage.weight;
      if (!stage.repeats) break;
    }
  }
  return written;
}
