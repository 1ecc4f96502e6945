import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widthOf } from '../../src/text/lines.ts';
import { onLines, onOneLine } from '../../src/ui/command-line.ts';
import { BEAMS, inScratchFolders, launch, opened, WALL } from './harness.tsx';

inScratchFolders();

const COMMAND = fileURLToPath(new URL('../../dist/rebaropt.js', import.meta.url));

/** Copies the command from the screen into a shell, as a user would. */
async function repeat(ui) {
  const [command] = /^rebaropt .*?[^\\]$/ms.exec(await ui.press('c'));
  const script = `rebaropt() { "$NODE" "$COMMAND" "$@" --json; }\n${command}`;
  const env = { ...process.env, NODE: process.execPath, COMMAND };
  expect(ui.plan.ended).toBe('finished');
  expect(JSON.parse(execFileSync('bash', ['-c', script], { env, encoding: 'utf8', stdio: 'pipe' }))).toEqual(
    JSON.parse(JSON.stringify(ui.plan)),
  );
  return command;
}

test('repeats a plan made from awkward names, flags and answers', async () => {
  writeFileSync('the yard.csv', 'Size,Length (mm),Quantity\n#5,9000,2\n');
  const name = `-Bob's "beams" $HOME *;鉄筋 ${'and a long name '.repeat(5)}.csv`;
  const flags = {
    diameter: '#5',
    columns: ['length=Cut, net'],
    lengthUnit: 'mm',
    inventory: 'the yard.csv',
    timeLimit: '100',
  };
  const ui = await opened(
    { [name]: 'Mark,"Cut, net",Quantity\nA,3100,14\nB,13000,2\n' },
    { ...flags, splitLong: true },
  );
  await ui.press('s');
  ui.answer('Stock lengths', '30ft,12m');
  ui.answer('Kerf', '1/8in');
  ui.answer('Currency', '$');
  ui.answer('Coupler price', '#5=3.5');
  await ui.press('s');
  expect(ui.plan.settings).toMatchObject({ kerfMm: 3.175, currency: '$' });
  expect((await repeat(ui)).split('\n').length).toBeGreaterThan(2);
});

test("repeats a plan that undoes the job's own settings", async () => {
  const job = {
    ...JSON.parse(WALL),
    settings: { stockMm: [11000], splitLong: true, kerfMm: 5, timeLimitS: 100 },
  };
  const ui = await opened({ 'wall.json': JSON.stringify(job) }, { splitLong: false, kerf: '0' });
  await ui.press('s');
  ui.answer('Mill lengths', '6m:12m:1m');
  await ui.press('s');
  expect(await repeat(ui)).toContain('--no-split-long');
});

test('repeats a row of the trade-off', async () => {
  const ui = await opened({ 'beams.csv': BEAMS }, { method: 'woa', timeLimit: '100' });
  await ui.press('5', 'enter', 'down', 'down', 'enter');
  expect(await repeat(ui)).toContain('--max-lengths 3');
});

test('repeats the example', async () => {
  const ui = launch([], { method: 'woa', seed: '7' });
  await ui.press('enter');
  expect(await repeat(ui)).toBe('rebaropt example --method woa --seed 7');
});

test('any words reach the program as they are, and no control character reaches the screen', () => {
  const letter = fc.constantFrom(...'aZ0 -=,~#$!*?\\\'"`;&|<>(){}\n\t\u001b\u009b\u202eé鉄');
  const word = fc
    .array(letter, { minLength: 1, maxLength: 60, size: 'max' })
    .map((letters) => letters.join(''));
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 48, max: 100 }),
      (words, width) => {
        const phrases = [['printf', '%s\\0'], words];
        const lines = onLines(phrases, width);
        for (const line of lines) {
          expect(line).not.toMatch(/[\p{Cc}\u202e]/u);
          expect(widthOf(line)).toBeLessThanOrEqual(width);
        }
        for (const script of [lines.join('\n'), onOneLine(phrases)])
          expect(execFileSync('bash', ['-c', script], { encoding: 'utf8' }).split('\0')).toEqual([
            ...words,
            '',
          ]);
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});
