import {
  accessSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { InputError } from '@rebaropt/model';
import { fileError } from './file-error.ts';

export interface Output {
  path: string;
  data: Uint8Array;
}

export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (format) return format;
  throw new InputError(
    `${path} cannot be written: its name must end in ${formats.map((known) => `.${known}`).join(' or ')}.`,
  );
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Run before solving, so that a slip costs no time. Links to an input count as the input. */
export function checkOutputs(paths: string[], inputs: string[]): void {
  for (const [at, path] of paths.entries()) {
    const existing = statOf(path);
    const isSame = (other?: Stats): boolean => other?.dev === existing?.dev && other?.ino === existing?.ino;
    if (existing && inputs.map(statOf).some(isSame))
      throw new InputError(`${path} is an input, and is never overwritten. Choose another name.`);
    if (paths.slice(0, at).some((other) => resolve(other) === resolve(path)))
      throw new InputError(`${path} is named for two outputs. Choose another name.`);
    if (existing?.isDirectory()) throw fileError(path, 'written', { code: 'EISDIR' });
    try {
      accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
    } catch (error) {
      throw fileError(path, 'written', error);
    }
  }
}

/** Each file is written beside its place and renamed once all are whole, so none is ever left half-written. */
export function saveAll(outputs: Output[]): void {
  const moves = outputs.map(({ path, data }) => {
    const target = statOf(path) ? realpathSync(path) : path;
    return { path, data, target, draft: `${target}.${process.pid}.part` };
  });
  let current = '';
  try {
    for (const { path, data, draft } of moves) {
      current = path;
      writeFileSync(draft, data, { flag: 'wx' });
    }
    for (const { path, draft, target } of moves) {
      current = path;
      renameSync(draft, target);
    }
  } catch (error) {
    for (const { draft } of moves.filter((move) => statOf(move.draft))) rmSync(draft);
    throw fileError(current, 'written', error);
  }
}
