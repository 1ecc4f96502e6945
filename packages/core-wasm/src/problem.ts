// One-dimensional cutting on integers. A layout fits when its sizes add up to at most its stock's capacity.

export interface Item {
  size: number;
  count: number;
}

export interface Stock {
  capacity: number;
  /** A whole number. Stocks that cost nothing do not count towards `maxStocks`. */
  cost: number;
  /** How many there are, or Infinity. */
  limit: number;
  /** If used at all, then at least this many, none of them empty. */
  minCount: number;
}

/** One way to meet a choice: the items that it needs. Callers may attach their own fields. */
export interface Way {
  items: Item[];
}

export interface Ways<W extends Way = Way> {
  ways: W[];
  /**
   * `all`: every way. `cheapest`: for each way left out, one is listed that is as cheap where nothing
   * limits the stocks. `some`: a sample, from which no bound follows.
   */
  coverage: 'all' | 'cheapest' | 'some';
}

/** A demand that can be met in several ways of the same total size, depending on the stocks in use. */
export interface Choice<W extends Way = Way> {
  count: number;
  totalSize: number;
  /** Every way has an item at least this long. */
  leastCapacity: number;
  /** `stocks` are indices into the problem's stocks. More stocks never take a way away. */
  waysWith(stocks: readonly number[]): Ways<W>;
}

export interface Problem<W extends Way = Way> {
  items: Item[];
  choices: Choice<W>[];
  stocks: Stock[];
  maxStocks: number;
}

/** `times` bars of one stock, cut alike. Its cuts are longest first, one entry per size. */
export interface Layout {
  stock: number;
  times: number;
  cuts: Item[];
}

export interface Pick<W extends Way = Way> {
  choice: number;
  way: W;
  times: number;
}

/** The layouts yield exactly the problem's items and those of the picked ways. */
export interface Solution<W extends Way = Way> {
  cost: number;
  layouts: Layout[];
  picks: Pick<W>[];
}
