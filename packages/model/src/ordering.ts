import { toTicks } from './length.ts';
import type { Settings } from './settings/settings.ts';

/** In ticks, shortest first: the stock lengths or the mill's range, and always the market length. */
export function orderableLengths({ stockMm, range, marketLengthMm }: Settings): number[] {
  const lengths = new Set([marketLengthMm, ...stockMm].map(toTicks));
  if (stockMm.length === 0) {
    const [min, max, step] = [range.minMm, range.maxMm, range.stepMm].map(toTicks);
    for (let length = min; length <= max; length += step) lengths.add(length);
  }
  return [...lengths].sort((a, b) => a - b);
}

/** What a joint adds to a run's length: a coupler's gap, or minus the lap. */
export function jointMm(
  diameterMm: number,
  { joint, lap, couplerGapMm, largeCouplerGapMm }: Settings,
): number {
  if (joint === 'coupler') return diameterMm > 32 ? largeCouplerGapMm : couplerGapMm;
  return -('diameters' in lap ? lap.diameters * diameterMm : lap.lengthMm);
}
