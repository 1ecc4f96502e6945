import { eastAsianWidth } from 'get-east-asian-width';

export const WIDTH = 80;

/** Control and direction characters from a file become visible, so that they cannot drive the terminal. */
export function printable(text: string): string {
  return text
    .replace(/[\t\r\n\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** Columns on screen: none for a combining mark, two for East Asian text and emoji. */
export function widthOf(text: string): number {
  if (!/[^ -\u02ff]/.test(text)) return text.length;
  let width = 0;
  for (const letter of text.replace(/[\p{M}\p{Cf}]/gu, ''))
    width += eastAsianWidth(letter.codePointAt(0) as number);
  return width;
}

/** A figure stays with its unit. */
export const wordsOf = (text: string): string[] =>
  printable(text).split(/(?<!\d) | (?!%|t\b|mm?\b|kg\b|lb\b)/);

export function wrap(text: string, indent = '', hanging = indent): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(text)) {
    const last = lines.length - 1;
    if (last >= 0 && widthOf(`${lines[last]} ${word}`) <= WIDTH) lines[last] += ` ${word}`;
    else lines.push((last < 0 ? indent : hanging) + word);
  }
  return lines;
}

/** `aligns` has an l or an r for each column. */
export function table(aligns: string, rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = [...aligns].map((_, column) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0),
  );
  const pad = (cell: string, column: number): string => {
    const space = ' '.repeat(widths[column] - widthOf(cell));
    return aligns[column] === 'r' ? space + cell : cell + space;
  };
  return cells.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}
