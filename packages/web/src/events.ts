import type { Plan, Progress as SolverProgress } from '@rebaropt/model';

/** The best plan so far: for the whole job in `totals`, and for each size in `groups`. */
export type Progress = Pick<SolverProgress, 'seconds' | 'groups' | 'totals'>;

export interface RebarOptimizerEventMap {
  'rebaropt-progress': CustomEvent<Progress>;
  'rebaropt-plan': CustomEvent<Plan>;
  'rebaropt-error': CustomEvent<Error>;
}

export type Emit = <Type extends keyof RebarOptimizerEventMap>(
  type: Type,
  detail: RebarOptimizerEventMap[Type]['detail'],
) => void;
