import { type Kernel, leastBy, sum } from '@rebaropt/core-wasm';
import { NoPlanError } from '../errors.ts';
import { type GroupJob, groupJob } from '../group-job.ts';
import type { Job, Warning } from '../job.ts';
import { warning } from '../job.ts';
import { toMm } from '../length.ts';
import { METHODS } from '../methods/methods.ts';
import { orderableLengths } from '../ordering.ts';
import type { Plan } from '../plan.ts';
import { buildPlan } from '../report/build-plan.ts';
import { gapOf } from '../report/totals.ts';
import type { Settings } from '../settings/settings.ts';
import { deadlinesFor, now } from './clock.ts';
import { loadEngine } from './engine.ts';
import type { Progress, SolveOptions, Standing } from './options.ts';
import { Work } from './work.ts';

const QUIET_PROGRESS_MS = 100;

/** One plan in the making: a work per group for itself and for each of its two references. */
export interface Draft {
  settings: Settings;
  own: Work[];
  /** Market-length bars, lapped. */
  baseline: Work[];
  /** Market-length bars with the plan's own joints. */
  onMarket: Work[];
  warnings: Warning[];
}

/** Solves one job under one or more settings within one time limit. Equal tasks are solved once. */
export class Session {
  private readonly works = new Map<string, Work>();
  private readonly groups: GroupJob[];
  private readonly warnings: Warning[];
  private isCancelled = false;

  private constructor(
    private readonly job: Job,
    private readonly settings: Settings,
    private readonly kernel: Kernel,
    private readonly start: number,
  ) {
    ({ groups: this.groups, warnings: this.warnings } = groupJob(job, settings));
  }

  static async open(job: Job, settings: Settings): Promise<Session> {
    const start = now();
    return new Session(job, settings, (await loadEngine()).kernel, start);
  }

  /** A plan that is its own baseline. `settingsOf` may be stricter than `settings`. */
  draftAlone(settings: Settings, settingsOf = (_group: GroupJob): Settings => settings): Draft {
    const own = this.groups.map((group) => this.work(group, settingsOf(group)));
    return { settings, own, baseline: own, onMarket: own, warnings: [...this.warnings] };
  }

  draft(settings: Settings): Draft {
    const { own, warnings } = this.draftAlone(settings);
    const baseline = own.map((work) => this.reference(work, 'lap', warnings));
    return {
      settings,
      own,
      baseline,
      onMarket: own.map((work) => this.reference(work, settings.joint, [])),
      warnings,
    };
  }

  /** Progress is reported for `shown`. */
  async solve(shown: Draft, options: SolveOptions): Promise<void> {
    let reportedAt = 0;
    const report = (isImproved: boolean): void => {
      if (!options.onProgress || (!isImproved && now() - reportedAt < QUIET_PROGRESS_MS)) return;
      reportedAt = now();
      if (shown.own.every((work) => work.best)) options.onProgress(this.progress(shown));
    };
    report(true);
    const going = [...this.works.values()].filter((work) => work.state === 'going');
    if (going.length === 0) return;
    for (const work of shown.own) work.isShown = true;
    const { refineAll } = await import('./scheduler.ts');
    await refineAll(going, deadlinesFor(this.start, this.settings.timeLimitS), options, report);
    this.isCancelled = options.signal?.aborted ?? false;
    report(true);
  }

  /** Where time ran short, a plan found under stricter settings may be the better one. */
  plan(draft: Draft, stricter: Draft[] = []): Plan {
    for (const [at, work] of draft.own.entries()) {
      const rivals = [draft.onMarket, ...stricter.map(({ own }) => own)].map((works) => works[at]);
      const usable = rivals.filter(
        ({ task, best }) =>
          task.group === work.task.group &&
          this.isAsStrict(task.settings, work) &&
          best?.joints === work.best?.joints,
      );
      const rival = leastBy(usable, ({ best }) => best?.purchasedMm ?? Infinity)?.best;
      if (
        rival &&
        work.best &&
        rival.purchasedMm < work.best.purchasedMm &&
        rival.purchasedMm >= work.boundMm
      )
        work.best = rival;
      if (!work.best) throw noPlanFor(work);
    }
    const works = [...draft.own, ...draft.baseline, ...draft.onMarket];
    const isFinished = works.every((work) => work.state === 'finished');
    return buildPlan(
      this.job,
      draft,
      isFinished ? 'finished' : this.isCancelled ? 'cancelled' : 'time-limit',
    );
  }

  private isAsStrict(
    { method, joint, marketLengthMm, staggerMm }: Settings,
    { task: { settings, group } }: Work,
  ): boolean {
    const hasSameJoints =
      group.runs.length === 0 || (joint === settings.joint && staggerMm === settings.staggerMm);
    return (
      method === 'optimal' &&
      settings.method === method &&
      marketLengthMm === settings.marketLengthMm &&
      hasSameJoints
    );
  }

  private work(group: GroupJob, settings: Settings): Work {
    const lengths = orderableLengths(settings);
    const { method, maxLengths, joint } = settings;
    const most = Math.min(maxLengths === 'any' ? Infinity : maxLengths, lengths.length);
    const key = JSON.stringify([
      group.label,
      group.diameterMm,
      method,
      lengths,
      most,
      group.runs.length > 0 && joint,
      this.groups.includes(group),
    ]);
    const known = this.works.get(key);
    if (known) return known;
    const work = new Work({ group, settings });
    const start = now();
    work.record(METHODS[method].start(work.task, this.kernel));
    work.workedMs = now() - start;
    if (!METHODS[method].refine) work.state = 'finished';
    this.works.set(key, work);
    return work;
  }

  /** The group from market-length bars. Where that cannot be built, the nearest thing that can. */
  private reference(own: Work, joint: Settings['joint'], warnings: Warning[]): Work {
    const { group, settings } = own.task;
    const longestMm = toMm(orderableLengths(settings).at(-1) as number);
    const from = (lengthMm: number): Settings => ({
      ...settings,
      joint,
      stockMm: [lengthMm],
      marketLengthMm: lengthMm,
      minOrderKg: 0,
    });
    const unruled = { ...group, runs: group.runs.map((run) => ({ ...run, zones: [] })) };
    const attempts: [GroupJob, Settings, string?][] = [
      [group, from(settings.marketLengthMm)],
      [group, from(longestMm), 'uses the longest bar on sale, since the market length is too short'],
      [
        unruled,
        { ...from(longestMm), staggerMm: 0, minSegmentMm: 0 },
        'ignores the site rules, which laps cannot meet',
      ],
    ];
    for (const [attemptGroup, attemptSettings, caveat] of attempts) {
      try {
        const work = this.work(attemptGroup, attemptSettings);
        if (!work.best && work !== own) work.state = 'finished';
        if (!work.best) continue;
        if (caveat) warnings.push(warning('baseline', `The ${group.label} baseline ${caveat}.`));
        return work;
      } catch (error) {
        if (!(error instanceof NoPlanError)) throw error;
      }
    }
    warnings.push(
      warning('baseline', `${group.label} cannot be built from lapped market bars, so it shows no saving.`),
    );
    return own;
  }

  private progress(draft: Draft): Progress {
    const groups = draft.own.map((work) => ({
      label: work.task.group.label,
      isDone: work.state !== 'going',
      ...standingOf([work]),
    }));
    return {
      seconds: (now() - this.start) / 1000,
      groups,
      totals: standingOf(draft.own),
      best: () => this.plan(draft),
    };
  }
}

function standingOf(works: Work[]): Standing {
  const kg = (mm: (work: Work) => number): number =>
    sum(works, (work) => (mm(work) * work.task.group.unitWeightKgPerM) / 1000);
  const purchasedKg = kg(({ best }) => best?.purchasedMm ?? 0);
  const lowerBoundKg = kg((work) => work.lowerBoundMm);
  const wasteKg = kg(({ best }) => (best ? best.purchasedMm + best.inventoryMm - best.requiredMm : 0));
  return { purchasedKg, wasteKg, lowerBoundKg, gap: gapOf(purchasedKg, lowerBoundKg) };
}

function noPlanFor({ task: { group, settings }, boundMm }: Work): NoPlanError {
  const remedies = [
    settings.minOrderKg > 0 && 'lower --min-order, raise --market-length',
    group.inventory.length > 0 && 'add long bars to --inventory',
    'allow a longer bar with --range or --stock',
    boundMm < Infinity && 'raise --time-limit',
  ].filter(Boolean);
  const verdict = boundMm === Infinity ? 'exists' : 'was found';
  return new NoPlanError(
    `No plan for ${group.label} ${verdict}: its longest pieces run out of bars. To relax: ${remedies.join(', or ')}.`,
  );
}
