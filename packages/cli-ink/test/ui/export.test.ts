import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BEAMS, inScratchFolders, opened } from './harness.tsx';

inScratchFolders();

const startOf = (path, length) => readFileSync(path, 'utf8').slice(0, length);
const ONLY_CSV = ['e', ' ', 'down', ' ', 'down', ' '];

// The PDF needs the fonts that the build puts in, so the test of the built command writes it.
test('writes each format beside the schedule', async () => {
  mkdirSync('site');
  const ui = await opened({ 'site/b.csv': BEAMS }, { stock: '12m', minOffcut: '500' });
  await ui.press('6', 'enter', 'e', 'down', ' ', 'down', ' ', 'down', ' ', 'down', ' ', 'down', ' ');
  expect(ui.screen()).toContain('enter write 5 files');
  expect(await ui.press('enter')).toContain('Wrote site/b-order.xlsx');
  expect(startOf('site/b-order.xlsx', 2)).toBe('PK');
  expect(startOf('site/b-methods.xlsx', 2)).toBe('PK');

  expect(startOf('site/b-patterns.csv', 13)).toBe('\ufeffPattern,Size');
  expect(startOf('site/b-offcuts.csv', 11)).toBe('\ufeffSize,Grade');
  expect(JSON.parse(readFileSync('site/b-plan.json', 'utf8')).totals).toEqual(ui.plan.totals);
});

test('asks before it overwrites, and only y is a yes', async () => {
  writeFileSync('b-patterns.csv', 'old');
  const ui = await opened({ 'b.csv': BEAMS });
  expect(await ui.press(...ONLY_CSV, 'enter', 'enter')).toMatch(
    /exists already\. Overwrite it\?.*b-patterns\.csv/s,
  );
  await ui.press('n');
  expect(readFileSync('b-patterns.csv', 'utf8')).toBe('old');
  expect(await ui.press('enter', 'y')).toContain('Wrote b-patterns.csv');
  expect(readFileSync('b-patterns.csv', 'utf8')).toContain('A10');
});

test('asks too about a file that appears while it writes', async () => {
  const ui = await opened({ 'b.csv': BEAMS });
  ui.tap(...ONLY_CSV, 'enter');
  writeFileSync('b-patterns.csv', 'new');
  await ui.settle();
  expect(ui.screen()).toContain('Overwrite it?');
  expect(readFileSync('b-patterns.csv', 'utf8')).toBe('new');
});

test.each(['b.csv', 'link.csv', 'yard.csv', 'earlier.csv'])('never overwrites the input %s', async (name) => {
  writeFileSync('yard.csv', 'Size,Length (mm),Quantity\nH16,9000,2\n');
  writeFileSync('b.csv', BEAMS);
  symlinkSync('b.csv', 'link.csv');
  const ui = await opened({ 'earlier.csv': BEAMS }, { inventory: 'yard.csv' });
  const before = readFileSync(name, 'utf8');
  await ui.press('o', '/', ...'b.csv', 'enter', ...ONLY_CSV, 'n', ...name, 'enter', 'enter');
  expect(ui.prose()).toContain(`${name} is an input, and is never overwritten.`);
  await ui.press('y');
  expect(readFileSync(name, 'utf8')).toBe(before);
});

test('completes a name, and says what is wrong with one', async () => {
  mkdirSync('out');
  const ui = await opened({ 'b.csv': BEAMS });
  expect(await ui.press(...ONLY_CSV, 'n', ...'x.pdf', 'enter')).toContain('its name must end in .csv');
  expect(await ui.press('ctrl-u', ...'lost/cuts', 'enter', 'enter')).toContain(
    'lost/cuts.csv cannot be written',
  );
  expect(await ui.press('n', ...'out', 'enter', 'enter')).toContain('Wrote out/cuts.csv');
  expect(readdirSync('out')).toEqual(['cuts.csv']);
  expect(await ui.press('e')).toMatch(/\[x\] CSV +out\/cuts\.csv/);
});

test('writes --out once, and says on leaving that the plan has changed since', async () => {
  const ui = await opened({ 'b.csv': BEAMS }, { out: ['p.json'] });
  expect(existsSync('b-order.xlsx')).toBe(false);
  expect(ui.app.farewell()).toEqual(['Wrote p.json', 'To repeat: rebaropt plan b.csv']);
  await ui.press('s', 'tab', '3', 'enter', 's');
  expect(JSON.parse(readFileSync('p.json', 'utf8')).settings.kerfMm).toBe(0);
  expect(ui.app.farewell()).toEqual([
    'Wrote p.json (from another plan than the last)',
    'To repeat: rebaropt plan b.csv --kerf 3mm',
  ]);
});
