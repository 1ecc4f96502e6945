import { basename } from 'node:path';
import { describeGap, formatNumber, type Plan, type Standing } from '@rebaropt/model';
import type { Request } from '../state/state.ts';

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** For a column headed "Steel bought is". */
export const shortGap = (standing: Standing): string =>
  describeGap(standing).replace(' the best possible', ' best');

export const nameOf = ({ files, loaded }: Request): string =>
  loaded?.job.name ?? (files.map((path) => basename(path)).join(', ') || 'The example');

export const ENDINGS: Record<Plan['ended'], string> = {
  finished: '',
  'time-limit': 'The time limit ended the search; the settings can give it longer.',
  cancelled: 'The search was stopped early.',
};
