import type { Clock } from '@rebaropt/core-wasm';

/** In milliseconds, the same on every thread. */
export const now = (): number => performance.timeOrigin + performance.now();

export interface Deadlines {
  search: number;
  polish: number;
  /** Whatever has not reported by then is given up. */
  report: number;
}

/** The last part of the time is kept for tidying the patterns, then for verifying and printing the plan. */
export function deadlinesFor(start: number, timeLimitS: number): Deadlines {
  const before = (share: number, mostS: number): number =>
    start + 1000 * (timeLimitS - Math.min(share * timeLimitS, mostS));
  return { search: before(0.12, 1.4), polish: before(0.09, 1.1), report: before(0.04, 0.5) };
}

export function clockFor({ search, polish }: Deadlines): Clock {
  return {
    searchSecondsLeft: () => (search - now()) / 1000,
    polishSecondsLeft: () => (polish - now()) / 1000,
  };
}
