export { gcd, greatest, leastBy, sum } from './arithmetic.ts';
export { loadHighs } from './highs.ts';
export { cutWith, fillBars, type Heuristic, type SearchOptions } from './kernel/cutters.ts';
export { Kernel } from './kernel/kernel.ts';
export { solveKnapsack } from './kernel/knapsack.ts';
export { mergeItems, repeated } from './layouts.ts';
export { type Clock, solveOptimally } from './optimal/solve.ts';
export type { Choice, Item, Layout, Problem, Solution, Stock, Way, Ways } from './problem.ts';
