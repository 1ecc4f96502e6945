import { showStatus } from '../text/print.ts';

/** The first Ctrl-C aborts the signal, so that the work ends with its best so far; a second ends the program. */
export async function interruptible<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once('SIGINT', abort);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', abort);
    showStatus('');
  }
}
