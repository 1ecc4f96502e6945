// The optimal method on the case study, each time from a cold start of the command.
import { ok, strictEqual } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASE_STUDY, jsonOf, readJson, scratchFolder } from '../support/command.mjs';
import { atMost, duration, medianTimes } from './measure.mjs';

/** `leastMm` gives known optima by diameter. */
async function timeToProve(args, leastMm) {
  const [ms] = await medianTimes(5, () => {
    const { groups } = jsonOf(['plan', ...args]);
    ok(groups.every((group) => group.status === 'optimal'));
    for (const { diameterMm, purchasedMm } of groups.filter((group) => group.diameterMm in leastMm))
      strictEqual(purchasedMm, leastMm[diameterMm]);
  });
  return ms;
}

export default async function () {
  const { folder, remove } = scratchFolder();
  const cuts = join(folder, 'cuts.json');
  writeFileSync(cuts, JSON.stringify({ ...readJson(CASE_STUDY), layers: [] }));
  const lengths = (most) => [CASE_STUDY, '--max-lengths', most, '--time-limit', '60'];
  const cutsMm = { 40: 3_111_400, 32: 679_200, 25: 887_700, 20: 7_411_300, 16: 10_824_000, 13: 8_287_800 };
  const rows = [
    atMost('Cut pieces, proven', await timeToProve([cuts], cutsMm), 2000, duration),
    atMost(
      'Whole panel, proven',
      await timeToProve([CASE_STUDY], { ...cutsMm, 40: 11_501_000, 25: 2_577_300 }),
      3000,
      duration,
    ),
    {
      name: 'Whole panel, 1 length per diameter, proven',
      value: duration(await timeToProve(lengths('1'), { 40: 11_661_000, 25: 2_582_300 })),
    },
    {
      name: 'Whole panel, 3 lengths per diameter, proven',
      value: duration(await timeToProve(lengths('3'), { 40: 11_456_400, 25: 2_572_400 })),
    },
  ];
  remove();
  return rows;
}
