import { beforeAll, expect, it } from 'vitest';
import { plan, verifyPlan } from '../src/index.ts';
import { bars, layer } from './helpers/jobs.ts';

let sound;
beforeAll(async () => {
  const job = {
    layers: [layer(20_000, { count: 4, noJointZones: [{ fromMm: 0, toMm: 2000 }] })],
    pieces: [{ mark: 'P', diameterMm: 40, lengthMm: 2500, count: 7 }],
    inventory: bars([[2500, 1]], 40),
  };
  sound = await plan(job, {
    stockMm: [10_500, 12_000],
    maxLengths: 2,
    staggerMm: 500,
    kerfMm: 4,
    minOffcutMm: 100,
  });
});

it('passes a sound plan, also after a trip through JSON', () => {
  expect(verifyPlan(JSON.parse(JSON.stringify(sound)))).toEqual([]);
});

const set = (pick, changes) => (spoilt) => Object.assign(pick(spoilt), changes);
const group = (spoilt) => spoilt.groups[0];
const pattern = (spoilt) => group(spoilt).patterns[0];
const run = (spoilt) => group(spoilt).runs[0];
const settings = (spoilt) => spoilt.settings;
const piece = (spoilt) => spoilt.job.pieces[0];
const firstLayer = (spoilt) => spoilt.job.layers[0];

it.each([
  ['a lost piece', set(piece, { count: 8 }), /pieces\[0\]: 7 in place of 8/],
  ['a surplus piece', set(piece, { count: 6 }), /pieces\[0\]: 7 in place of 6/],
  ['a misread length', set(piece, { lengthMm: 2500.001 }), /2500.001 mm for pieces\[0\]: 0 in place of 7/],
  ['another grade', set(piece, { grade: 'R' }), /40\/R pieces/],
  ['a wrong mark', set(piece, { mark: 'Q' }), /is not marked P/],
  ['a lost group', (spoilt) => spoilt.groups.pop(), /0 in place of 7/],
  ['a lost pattern', (spoilt) => group(spoilt).patterns.shift(), /ordered bars/],
  ['a fractional count', set(pattern, { count: 1.5 }), /whole number/],
  ['a cut without its marks', (spoilt) => pattern(spoilt).cuts[0].count++, /marks of a .* do not add up/],
  ['an overfull bar', set(settings, { trimMm: 1 }), /a pattern needs/],
  ['a wrong leftover', set(pattern, { leftoverMm: 7777 }), /leftover is not/],
  ['a short order', (spoilt) => group(spoilt).orders[0].count--, /ordered bars/],
  ['a length not on sale', set(settings, { stockMm: [9000], marketLengthMm: 9000 }), /not on sale/],
  ['too many lengths', set(settings, { maxLengths: 0 }), /more than 0 lengths/],
  [
    'an order under the minimum',
    set(settings, { minOrderKg: 1e6, marketLengthMm: 9000 }),
    /under the minimum/,
  ],
  ['bars that are not on hand', set(pattern, { source: 'inventory' }), /than are on hand/],
  ['a lost offcut', (spoilt) => group(spoilt).offcuts.pop(), /offcuts of/],
  ['a run that does not add up', set(firstLayer, { lengthMm: 20_001 }), /builds 20000 mm in place of 20001/],
  ['a missing run', set(firstLayer, { count: 6 }), /runs for layers\[0\]: 4 in place of 6/],
  ['the wrong gap', set(settings, { largeCouplerGapMm: 25 }), /joint of 30 mm/],
  ['a wrong joint position', set(run, { jointPositionsMm: [1] }), /joint positions/],
  [
    'a joint in a zone',
    set(firstLayer, { noJointZones: [{ fromMm: 7000, toMm: 13_000 }] }),
    /falls in the zone/,
  ],
  ['a short segment', set(settings, { minSegmentMm: 11_000 }), /shorter than allowed/],
  ['too little stagger', set(settings, { staggerMm: 9000 }), /less than 9000 mm apart/],
  ['bars that do not alternate', set(run, { alternate: 'even' }), /do not alternate/],
  ['a false claim of optimality', set(group, { status: 'optimal', lowerBoundMm: 1 }), /called optimal/],
  ['a bound above the plan', set(group, { lowerBoundMm: 1e9 }), /bound is above/],
  ['a wrong total', set((spoilt) => spoilt.totals, { purchasedKg: 1 }), /total purchasedKg/],
])('finds %s', (_name, spoil, fault) => {
  const spoilt = structuredClone(sound);
  spoil(spoilt);
  expect(verifyPlan(spoilt).join('\n')).toMatch(fault);
});
