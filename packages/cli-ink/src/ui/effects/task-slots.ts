import type { Slot, Task } from '../state/state.ts';
import type { Store } from '../state/store.ts';
import type { InputOf, Outcome, Runner, Running, TaskName } from '../work/tasks.ts';

const TICK_MS = 200;

/** Runs one task in each slot, and keeps the state told of it. */
export class TaskSlots {
  private readonly running = new Map<Slot, { task: Running<TaskName>; clock: NodeJS.Timeout }>();

  constructor(
    private readonly store: Store,
    private readonly runner: Runner,
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** `onOutcome` is not called for a task that is abandoned. */
  start<Name extends TaskName>(
    { kind, request }: Pick<Task, 'kind' | 'request'>,
    name: Name,
    input: InputOf<Name>,
    onOutcome: (outcome: Outcome<Name>, wasStopped: boolean) => void,
  ): void {
    const { store } = this;
    const slot = kind === 'trade-off' || kind === 'methods' ? 'study' : 'task';
    this.abandon(slot);
    store.dispatch({ type: 'start', slot, kind, request });
    const startedAt = performance.now();
    const tick = (): void =>
      store.dispatch({ type: 'tick', slot, seconds: (performance.now() - startedAt) / 1000 });
    const task = this.runner(name, input, (report) => store.dispatch({ type: 'report', slot, report }));
    this.running.set(slot, { task, clock: setInterval(tick, TICK_MS) });
    task.outcome
      .then((outcome) => {
        const wasStopped = store.state[slot]?.isStopping ?? false;
        this.clear(slot);
        onOutcome(outcome, wasStopped);
      })
      .catch(this.onFault);
  }

  stop(slot: Slot): void {
    this.running.get(slot)?.task.stop();
    this.store.dispatch({ type: 'stopping', slot });
  }

  abandon(slot: Slot): void {
    this.running.get(slot)?.task.abandon();
    this.clear(slot);
  }

  private clear(slot: Slot): void {
    clearInterval(this.running.get(slot)?.clock);
    if (this.running.delete(slot)) this.store.dispatch({ type: 'end', slot });
  }
}
