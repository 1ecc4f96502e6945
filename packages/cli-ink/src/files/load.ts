import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import {
  type ImportReport,
  type InputFile,
  type ReadOptions,
  readInventory,
  readJob,
} from '@rebaropt/formats';
import { InputError, type Job } from '@rebaropt/model';
import { fileError } from './file-error.ts';

export interface LoadedJob {
  job: Job;
  reports: ImportReport[];
}

export function readInput(path: string, name = basename(path)): InputFile {
  try {
    return path === '-'
      ? { name: 'standard input', data: readFileSync(0) }
      : { name, data: readFileSync(path) };
  } catch (error) {
    throw fileError(path, 'read', error);
  }
}

/** A plan is passed around, so it names files without their folders unless that would confuse two of them. */
function readInputs(paths: string[]): InputFile[] {
  const isUnique = (path: string): boolean =>
    paths.filter((other) => basename(other) === basename(path)).length === 1;
  const files = paths.map((path) => readInput(path, isUnique(path) ? basename(path) : path));
  const places = paths.map((path) => (path === '-' || path.startsWith('/dev/') ? path : realpathSync(path)));
  const twice = paths.find((_, at) => places.indexOf(places[at]) < at);
  if (twice)
    throw new InputError(
      `${twice} is named twice, which would double its bars. For equal panels use --copies.`,
    );
  return files;
}

export async function loadJob(
  paths: string[],
  options: ReadOptions = {},
  inventoryPath?: string,
): Promise<LoadedJob> {
  const { job, report } = await readJob(readInputs(paths), options);
  if (inventoryPath === undefined) return { job, reports: [report] };
  // The chosen columns and sheets describe the schedule, not this file.
  const onHand = await readInventory(
    readInput(inventoryPath),
    { ...options, columns: undefined, sheets: undefined },
    job,
  );
  return {
    job: {
      ...job,
      inventory: [...job.inventory, ...onHand.inventory],
      warnings: [...(job.warnings ?? []), ...onHand.warnings],
    },
    reports: [report, onHand.report],
  };
}

export async function loadExample(): Promise<LoadedJob> {
  const { default: example } = await import('../../../../examples/case-study.json');
  const { job, report } = await readJob([{ name: 'case-study.json', data: JSON.stringify(example) }]);
  return { job, reports: [report] };
}
