// Reads the page's files as one job, each with its own corrections, and says which file each problem is in.
import {
  ImportError,
  type InputFile,
  type ReadOptions,
  readInventory,
  readJob,
  type TableReport,
  writeJob,
} from '@rebaropt/formats';
import { InputError, type Job } from '@rebaropt/model';
import { ifcWasmUrl } from './wasm.ts';

export interface Source {
  id: string;
  /** No two sources share one. */
  name: string;
  file: Blob;
  holds: 'schedule' | 'inventory';
  options: ReadOptions;
}

export interface SourceReading {
  tables: TableReport[];
  problems: string[];
}

export interface Reading {
  /** From the sources that have no problems. */
  job?: Job;
  byId: Record<string, SourceReading>;
}

interface Entry extends SourceReading {
  source: Source;
  input: InputFile;
}

/** Room for the reader's 4,000 characters in any encoding. */
const HEAD_BYTES = 16_384;

/** web-ifc's binary is large, so it is fetched only for a file that looks as if it needs it. */
export async function withIfcSupport(files: InputFile[], options: ReadOptions = {}): Promise<ReadOptions> {
  const headOf = ({ data }: InputFile): string =>
    typeof data === 'string'
      ? data.slice(0, HEAD_BYTES)
      : new TextDecoder().decode(data.subarray(0, HEAD_BYTES));
  const hasIfc = files.some((file) => headOf(file).replaceAll('\0', '').includes('ISO-10303-21'));
  return hasIfc ? { ifcWasmUrl: await ifcWasmUrl(), ...options } : options;
}

/** A problem opens with its file's name. One that names no file is put down to the first. */
function blame(entries: Entry[], error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  const longestNameFirst = entries.toSorted((one, other) => other.input.name.length - one.input.name.length);
  for (const problem of error.problems) {
    const entry = longestNameFirst.find(({ input }) => problem.startsWith(input.name)) ?? entries[0];
    entry.problems.push(problem);
  }
  if (error instanceof ImportError) keepTables(entries, error.report.tables);
}

function keepTables(entries: Entry[], tables: TableReport[]): void {
  for (const entry of entries)
    if (entry.tables.length === 0) entry.tables = tables.filter(({ file }) => file === entry.input.name);
}

/** Options hold for a whole reading, so a corrected file is read alone and joins the others as JSON. */
async function readCorrected(entry: Entry): Promise<void> {
  try {
    const files = [entry.input];
    const { job, report } = await readJob(files, await withIfcSupport(files, entry.source.options));
    entry.tables = report.tables;
    entry.input = { name: entry.input.name, data: writeJob(job) };
  } catch (error) {
    blame([entry], error);
  }
}

async function readTogether(entries: Entry[]): Promise<Job | undefined> {
  const sound = entries.filter(({ problems }) => problems.length === 0);
  if (sound.length === 0) return undefined;
  try {
    const files = sound.map(({ input }) => input);
    const { job, report } = await readJob(files, await withIfcSupport(files));
    keepTables(sound, report.tables);
    return job;
  } catch (error) {
    blame(sound, error);
    return readTogether(sound);
  }
}

async function addInventory(entry: Entry, job?: Job): Promise<void> {
  try {
    const { inventory, report, warnings } = await readInventory(entry.input, entry.source.options, job);
    entry.tables = report.tables;
    if (!job) return;
    job.inventory = [...job.inventory, ...inventory];
    job.warnings = [...(job.warnings ?? []), ...warnings];
  } catch (error) {
    blame([entry], error);
  }
}

export async function readSources(sources: Source[]): Promise<Reading> {
  const entries: Entry[] = [];
  for (const source of sources) {
    const input = { name: source.name, data: new Uint8Array(await source.file.arrayBuffer()) };
    entries.push({ source, input, tables: [], problems: [] });
  }
  const schedules = entries.filter(({ source }) => source.holds === 'schedule');
  for (const entry of schedules) if (Object.keys(entry.source.options).length > 0) await readCorrected(entry);
  const job = await readTogether(schedules);
  for (const entry of entries) if (entry.source.holds === 'inventory') await addInventory(entry, job);
  const readings = entries.map(({ source, tables, problems }) => [source.id, { tables, problems }]);
  return { job, byId: Object.fromEntries(readings) };
}
