// An error loses its class on the way out of a worker.
import { InputError, NoPlanError } from '@rebaropt/model';

export interface PackedError {
  name: string;
  problems: string[];
}

export const LOAD_FAILURE =
  'A part of rebaropt could not be loaded. Check the connection and try again; your work is kept.';

export function problemsOf(error: unknown): string[] {
  if (error instanceof InputError) return error.problems;
  return (error instanceof Error ? error.message : String(error)).split('\n');
}

export function packError(error: unknown): PackedError {
  const name = error instanceof InputError ? 'InputError' : (error as Error | undefined)?.name;
  return { name: name ?? 'Error', problems: name === 'NetworkError' ? [LOAD_FAILURE] : problemsOf(error) };
}

export function unpackError({ name, problems }: PackedError): Error {
  if (name === 'InputError') return new InputError(problems);
  return new (name === 'NoPlanError' ? NoPlanError : Error)(problems.join('\n'));
}
