import { InputError } from '@rebaropt/model';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the name',
  ENOTDIR: 'part of that path is not a folder. Check the name',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Check its rights',
  EPERM: 'permission is denied. Close any program that has it open',
  EBUSY: 'it is in use. Close the program that has it open',
  ENOSPC: 'the disk is full. Free some space',
  EROFS: 'the disk is read-only. Choose another place',
};

export function fileError(path: string, verb: 'read' | 'written', error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`${path} cannot be ${verb}: ${REASONS[code] ?? message}.`);
}
