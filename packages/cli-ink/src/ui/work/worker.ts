// Reading, a method's first plan and writing a PDF never pause, so none of them may share a thread with the keys.
import { parentPort } from 'node:worker_threads';
import { nodeThreads } from '../../node/threads.ts';
import { type InputOf, perform, type TaskName } from './tasks.ts';

let controller = new AbortController();

parentPort?.on('message', async (message: 'stop' | { name: TaskName; input: InputOf<TaskName> }) => {
  if (message === 'stop') return controller.abort();
  controller = new AbortController();
  const outcome = await perform(message.name, message.input, {
    signal: controller.signal,
    threads: nodeThreads,
    onReport: (report) => parentPort?.postMessage({ report }),
  });
  parentPort?.postMessage(outcome);
});
