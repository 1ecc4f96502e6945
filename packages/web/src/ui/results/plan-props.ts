import type { Plan, Units } from '@rebaropt/model';
import type { Store } from '../../state/store.ts';

export interface PlanProps {
  store: Store;
  plan: Plan;
  /** As set now. Changing them needs no new plan. */
  units: Units;
}
