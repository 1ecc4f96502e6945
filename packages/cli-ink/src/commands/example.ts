import { plan } from '@rebaropt/model';
import { loadExample } from '../files/load.ts';
import { type Flags, settingsFrom } from '../flags.ts';
import { checkPlanOutputs, deliver } from './deliver.ts';
import { solve } from './plan.ts';

export async function runExample(flags: Flags): Promise<void> {
  const settings = settingsFrom(flags);
  checkPlanOutputs(flags, []);
  const { job } = await loadExample();
  await deliver(await solve(job, settings), flags, await plan(job, { ...settings, method: 'woa' }));
}
