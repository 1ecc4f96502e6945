// One solve in a process of its own, so that its start is cold and its peak memory is its own.
import { LIBRARY } from '../support/command.mjs';
import { syntheticPieces } from './synthetic.mjs';

const { rows, settings } = JSON.parse(process.argv[2]);
const { plan } = await import(LIBRARY);
let firstPlanMs;
const { groups, totals, ended } = await plan({ pieces: syntheticPieces(rows, 1) }, settings, {
  onProgress({ best }) {
    firstPlanMs ??= best() && performance.now();
  },
});
console.log(
  JSON.stringify({
    groups: groups.map(({ patterns: _, ...group }) => group),
    gap: totals.gap,
    ended,
    firstPlanMs,
    ms: performance.now(),
    megabytes: process.resourceUsage().maxRSS / 1000,
  }),
);
