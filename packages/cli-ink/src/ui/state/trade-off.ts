import type { Plan, TradeOffRow } from '@rebaropt/model';
import type { Result } from './state.ts';

export const isInForce = ({ settings }: Plan, { maxLengths }: TradeOffRow): boolean =>
  settings.method === 'optimal' && settings.maxLengths === maxLengths;

/** Whether the row offers nothing that the plan has not. */
export const isCurrent = (plan: Plan, row: TradeOffRow): boolean =>
  isInForce(plan, row) && row.totals.purchasedKg >= plan.totals.purchasedKg;

/** The cursor starts on the limit in force. */
export const tradeOffCursor = (plan: Plan, position?: number): number =>
  position ?? Math.max(0, plan.tradeOff?.findIndex((row) => isInForce(plan, row)) ?? 0);

const rowOf = ({ settings: { maxLengths }, totals }: Plan): TradeOffRow => ({ maxLengths, totals });

/** The current plan had the time limit to itself, so it may beat the row that was solved for its limit. */
export function withTradeOff(result: Result, solved: Plan[]): Result {
  const plans = solved.map((other) => (isCurrent(result.plan, rowOf(other)) ? result.plan : other));
  const tradeOff = plans.map(rowOf);
  return {
    ...result,
    plan: { ...result.plan, tradeOff },
    alternatives: plans.map((plan) => ({ ...plan, tradeOff })),
  };
}
