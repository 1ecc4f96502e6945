import { basename } from 'node:path';
import type { Plan } from '@rebaropt/model';
import type { Request } from '../state/state.ts';

export const nameOf = ({ files, loaded }: Request): string =>
  loaded?.job.name ?? (files.map((path) => basename(path)).join(', ') || 'The example');

export const ENDINGS: Record<Plan['ended'], string> = {
  finished: '',
  'time-limit': 'The time limit ended the search; the settings can give it longer.',
  cancelled: 'The search was stopped early.',
};
