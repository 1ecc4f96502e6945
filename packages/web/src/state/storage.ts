// Keeps the work in IndexedDB as one record, so that two tabs never leave a mixture of their jobs.
import { createStore, get, set, type UseStore } from 'idb-keyval';
import { runTask } from '../workers/run-task.ts';
import { hasInput } from './selectors.ts';
import { NO_WORK, WORK_KEYS, type Work, workOf } from './state.ts';
import type { Store } from './store.ts';
import { hasRows } from './table.ts';

const NOT_SAVED =
  'This browser will not store your work, so a reload would lose it. Download the plan to keep it.';

let database: UseStore | undefined;

function openDatabase(): UseStore {
  database ??= createStore('rebaropt', 'work');
  return database;
}

/** The plan is stored as its file alone, and verified again when it comes back. */
async function reopened(result: Work['result']): Promise<Work['result']> {
  if (!result) return undefined;
  const opened = await runTask('openPlan', { name: 'The stored plan', file: result.file }).catch(() => {});
  return opened ? { ...result, plan: opened.plan } : undefined;
}

export async function storedWork(key: string): Promise<Work> {
  // Where storage is blocked, opening it throws. Saving then says so.
  const stored = await (async () => get<Work>(key, openDatabase()))().catch(() => undefined);
  return { ...NO_WORK, ...stored, result: await reopened(stored?.result) };
}

/** Brings back stored work, unless something has been entered meanwhile. */
export function restore(store: Store, work: Work): void {
  const texts = { ...work.texts, ...store.state.texts };
  const view = work.result ? 'order' : 'schedule';
  store.update(
    hasInput(store.state) ? { texts } : { ...work, texts, view, isTableOpen: hasRows(work.table) },
  );
}

/** Stores the work, and every change from now on. Returns what ends that. */
export function keepStored(store: Store, key: string): () => void {
  let saved: Work | undefined;
  let hasWarned = false;
  const save = async (): Promise<void> => {
    const work = workOf(store.state);
    if (WORK_KEYS.every((part) => saved && work[part] === saved[part])) return;
    saved = work;
    const result = work.result && { ...work.result, plan: undefined };
    try {
      await set(key, { ...work, result }, openDatabase());
    } catch {
      if (!hasWarned) store.update({ notice: { text: NOT_SAVED } });
      hasWarned = true;
    }
  };
  void save();
  return store.subscribe(save);
}
