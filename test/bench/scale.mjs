// Whole buildings. Every plan has passed the verifier, or `plan` would have thrown.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { atMost, duration, percent, times, total } from './measure.mjs';
import { ANY_BOUND_6000, TWO_LENGTHS_600 } from './references.mjs';

function solve(rows, settings) {
  const script = fileURLToPath(new URL('scale-trial.mjs', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, JSON.stringify({ rows, settings })]));
}

function weightOver({ groups }, referenceMm, copies = 1) {
  const weigh = (mm) => total(groups, (group) => mm(group) * group.unitWeightKgPerM);
  return weigh((group) => group.purchasedMm) / weigh((group) => copies * referenceMm[group.diameterMm]) - 1;
}

const howItEnded = (name, { ms, gap, ended }) => ({
  name: `${name}: time, and proven gap`,
  value: `${duration(ms)}${ended === 'finished' ? '' : ' (limit)'}, ${percent(gap)}`,
});

export default function () {
  const medium = solve(600, {});
  const large = solve(6000, { timeLimitS: 30 });
  const free = solve(6000, { timeLimitS: 30, maxLengths: 'any' });
  const tenfold = solve(6000, { timeLimitS: 30, copies: 10 });
  const freeTenfold = solve(6000, { timeLimitS: 30, maxLengths: 'any', copies: 10 });
  const all = [large, free, tenfold, freeTenfold];
  const most = (key) => Math.max(...all.map((trial) => trial[key]));
  return [
    atMost('600 rows: steel over the reference', weightOver(medium, TWO_LENGTHS_600), 0.0005, percent),
    howItEnded('600 rows', medium),
    atMost('6,000 rows: steel over the any-length bound', weightOver(large, ANY_BOUND_6000), 0.016, percent),
    howItEnded('6,000 rows', large),
    atMost(
      '6,000 rows, any lengths: steel over that bound',
      weightOver(free, ANY_BOUND_6000),
      0.002,
      percent,
    ),
    howItEnded('6,000 rows, any lengths', free),
    atMost('10× the counts: steel over that bound', weightOver(tenfold, ANY_BOUND_6000, 10), 0.016, percent),
    atMost('10× the counts, any lengths: time over 1×', freeTenfold.ms / free.ms, 1.5, times),
    atMost('6,000 rows: first verified plan, slowest', most('firstPlanMs'), 1000, duration),
    atMost('6,000 rows: peak memory, largest', most('megabytes'), 1000, (mb) => `${Math.round(mb)} MB`),
  ];
}
