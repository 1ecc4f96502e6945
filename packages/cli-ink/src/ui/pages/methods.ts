import { type Comparison, formatNumber, formatShare, formatWeight, type SetUp } from '@rebaropt/model';
import { paragraph } from '../text/fit.ts';
import { BARS, bar, type Cell, grid, left, right } from '../text/grid.ts';
import { BLANK, type Line, span } from '../text/line.ts';
import { counted } from '../text/words.ts';
import { heading, type Page } from './page.ts';

function setUpLines(
  { description, methods }: SetUp,
  { setUps, settings: { units } }: Comparison,
  width: number,
): Line[] {
  if (methods.length === 0) return [];
  const mostKg = Math.max(...setUps.flatMap((setUp) => setUp.methods.map(({ wasteKg }) => wasteKg.best)));
  const leastKg = Math.min(...methods.map(({ wasteKg }) => wasteKg.best));
  const rows = methods.map(({ method, lengths, wasteKg, gap, meanSeconds }): Cell[] => [
    [span(method, wasteKg.best === leastKg ? 'good' : 'plain')],
    lengths,
    formatWeight(wasteKg.best, units),
    bar(wasteKg.best, mostKg, wasteKg.best === leastKg ? 'good' : 'accent'),
    formatWeight(wasteKg.mean, units),
    formatShare(gap, 1, 2),
    `${formatNumber(meanSeconds * 1000)} ms`,
  ]);
  const columns = [
    left('Method'),
    right('Lengths'),
    right('Waste'),
    BARS,
    right('Mean', true),
    right('Gap', true),
    right('Time', true),
  ];
  return [...paragraph(description, width, 'title'), ...grid(columns, rows, width), BLANK];
}

export function methodsPage(comparison: Comparison | undefined, width: number): Page {
  if (!comparison) {
    const text =
      'Press Enter to plan this job by greedy, ga, pso, woa (the published method), woa-pruning and optimal. A large job takes minutes; the other views stay in use meanwhile.';
    return { rows: [heading('The methods side by side'), BLANK, ...paragraph(text, width)] };
  }
  const { setUps, runs, warnings } = comparison;
  const note = `Waste is the least of up to ${counted(runs, 'seed')}, and Mean their mean. Gap is the steel above the lower bound. Time is that of one seed, on all threads together.`;
  return {
    rows: [
      ...warnings
        .filter(({ code }) => code === 'ignored-setting')
        .flatMap(({ message }) => paragraph(message, width, 'warn', [span('! ', 'warn')])),
      ...setUps.flatMap((setUp) => setUpLines(setUp, comparison, width)),
      ...paragraph(note, width, 'faint'),
    ],
  };
}
