import { existsSync } from 'node:fs';
import { writeTemplate } from '@rebaropt/formats';
import { InputError } from '@rebaropt/model';
import { checkOutputs, formatOf, saveAll } from '../files/save.ts';
import { wrap } from '../text/lines.ts';
import { printLines } from '../text/print.ts';

export async function runTemplate(path: string): Promise<void> {
  formatOf(path, ['xlsx']);
  checkOutputs([path], []);
  if (existsSync(path))
    throw new InputError(`${path} exists already, and may be a schedule. Choose another name.`);
  saveAll([{ path, data: await writeTemplate() }]);
  printLines(wrap(`Wrote ${path}. Replace its example rows with your bars, then run: rebaropt plan ${path}`));
}
