import { readPlan } from '@rebaropt/formats';
import { readInput } from '../files/load.ts';
import { type Flags, settingsFrom } from '../flags.ts';
import { checkPlanOutputs, deliver } from './deliver.ts';

export async function runShow(file: string, flags: Flags): Promise<void> {
  const { units } = settingsFrom(flags);
  checkPlanOutputs(flags, [file]);
  const plan = await readPlan(readInput(file));
  await deliver(units ? { ...plan, settings: { ...plan.settings, units } } : plan, flags);
}
