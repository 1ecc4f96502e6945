import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from './support/command.mjs';

test.each([
  ['formats', "import { plan } from '@rebaropt/model';", ''],
  ['model', "import { readJob } from '@rebaropt/formats';", 'points the wrong way'],
  ['web', "await import('@rebaropt/core-wasm');", 'points the wrong way'],
  ['formats', "export { plan } from '../../model/src/planning.ts';", 'reaches into another folder'],
  ['formats', "import { readFileSync } from 'node:fs';", 'does not run in a browser'],
])('the import check on %s: %s', (name, line, fault) => {
  const { folder, remove } = scratchFolder();
  mkdirSync(join(folder, 'packages', name, 'src'), { recursive: true });
  writeFileSync(join(folder, 'packages', name, 'src/index.ts'), line);
  const script = join(ROOT, 'scripts/check-imports.mjs');
  const { status, stderr } = spawnSync(process.execPath, [script, folder], { encoding: 'utf8' });
  remove();
  expect(status).toBe(fault ? 1 : 0);
  expect(stderr).toContain(fault);
});
