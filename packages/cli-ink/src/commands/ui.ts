import { InputError } from '@rebaropt/model';
import type { Flags } from '../flags.ts';
import { runPlan } from './plan.ts';

export async function runUi(files: string[], flags: Flags): Promise<void> {
  if (files.length === 0)
    throw new InputError('Name the schedule to plan, or try: rebaropt example. For more: rebaropt --help');
  await runPlan(files, flags);
}
