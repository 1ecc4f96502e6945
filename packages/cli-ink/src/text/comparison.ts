import {
  type Comparison,
  formatNumber,
  formatShare,
  formatWeight,
  type MethodResult,
  type Units,
} from '@rebaropt/model';
import { table, wrap } from './lines.ts';

function methodRow(
  { method, lengths, wasteKg, gap, meanSeconds, meanSettledAt }: MethodResult,
  units: Units,
): string[] {
  return [
    method,
    lengths,
    ...[wasteKg.best, wasteKg.mean, wasteKg.spread].map((kg) => formatWeight(kg, units)),
    formatShare(gap, 1, 2),
    `${formatNumber(meanSeconds * 1000)} ms`,
    formatNumber(meanSettledAt),
  ];
}

export function comparisonText({ setUps, runs, settings }: Comparison): string[] {
  const header = ['Method', 'Lengths', 'Best', 'Mean', 'Spread', 'Gap', 'Time', 'Step'];
  return [
    ...setUps.flatMap(({ description, methods }) => [
      ...wrap(description),
      ...table('llrrrrrr', [header, ...methods.map((method) => methodRow(method, settings.units))]),
      '',
    ]),
    ...wrap(
      `Best, mean and spread (standard deviation) are of the waste over ${runs} seed${runs === 1 ? '' : 's'}; greedy and optimal run once. ` +
        "Gap is the best plan's steel above the lower bound. Time is spent solving, on all threads together. " +
        'Step is the iteration of the last improvement, or for optimal the number of improvements. Every plan is verified.',
    ),
  ];
}
