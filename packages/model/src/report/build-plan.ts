import type { Job } from '../job.ts';
import { type Group, PLAN_FORMAT, type Plan } from '../plan.ts';
import type { Draft } from '../solving/session.ts';
import type { Work } from '../solving/work.ts';
import { verifyGroups, verifyPlan } from '../verify/verify-plan.ts';
import { buildGroup } from './build-group.ts';
import { jobTotals, savingOf } from './totals.ts';
import { planWarnings } from './warnings.ts';

function insistOnSound(faults: string[]): void {
  if (faults.length === 0) return;
  throw new Error(
    `The solver's plan failed verification and is withheld. Please report this fault.\n${faults.slice(0, 10).join('\n')}`,
  );
}

/** Nothing leaves here unverified, the baseline included. */
export function buildPlan(job: Job, draft: Draft, ended: Plan['ended']): Plan {
  const { settings } = draft;
  const built = new Map<Work, Group>();
  const groupsOf = (works: Work[]): Group[] =>
    works.map((work) => {
      if (!built.has(work)) built.set(work, buildGroup(job, work));
      return built.get(work) as Group;
    });
  const groups = groupsOf(draft.own);
  const totals = jobTotals(groups);
  const baseline = jobTotals(groupsOf(draft.baseline));
  const onMarket = jobTotals(groupsOf(draft.onMarket));

  const plan: Plan = {
    format: PLAN_FORMAT,
    method: settings.method,
    settings,
    groups,
    totals,
    baseline,
    saving: {
      total: savingOf(baseline, totals),
      fromCouplers: savingOf(baseline, onMarket),
      fromLengths: savingOf(onMarket, totals),
    },
    ended,
    warnings: [...(job.warnings ?? []), ...draft.warnings, ...planWarnings(job, groups, settings)],
    job,
  };
  insistOnSound(verifyPlan(plan));
  insistOnSound(
    verifyGroups(
      job,
      groupsOf(draft.baseline),
      draft.baseline.map(({ task }) => task.settings),
      'without zones',
    ),
  );
  return plan;
}
