import { expect, test } from 'vitest';
import { widthOf } from '../src/text/lines.ts';

test.each([
  ['Ø12', 3],
  ['柱A', 3],
  ['ｶﾅ', 2],
  ['✅ B1', 5],
  ['e\u0301', 1],
  ['B\u200b1', 2],
])('%s takes %i columns', (text, columns) => {
  expect(widthOf(text)).toBe(columns);
});
