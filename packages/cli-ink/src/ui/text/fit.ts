import { printable, widthOf, wordsOf } from '../../text/lines.ts';
import { gap, type Line, lineWidth, span, type Tone } from './line.ts';

const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gsu) ?? [];

/** Cuts text into parts no wider than `width`, never through a letter. */
export function pieces(text: string, width: number): string[] {
  const parts = [''];
  let used = 0;
  for (const letter of lettersOf(text)) {
    if (used > 0 && used + widthOf(letter) > width) {
      parts.push('');
      used = 0;
    }
    parts[parts.length - 1] += letter;
    used += widthOf(letter);
  }
  return parts;
}

function head(text: string, width: number): string {
  const [first] = pieces(text, width);
  return widthOf(first) <= width ? first : '';
}

/** Keeps the end, which is what tells one path from another. */
export function tail(text: string, width: number): string {
  const shown = printable(text);
  if (widthOf(shown) <= width) return shown;
  const backwards = (part: string): string => lettersOf(part).reverse().join('');
  return `…${backwards(head(backwards(shown), width - 1))}`;
}

export function clip(line: Line, width: number): Line {
  if (lineWidth(line) <= width) return line;
  const kept: Line = [];
  let room = width - 1;
  for (const { text, tone } of line) {
    if (widthOf(text) > room) return [...kept, span(`${head(text, room)}…`, tone)];
    kept.push({ text, tone });
    room -= widthOf(text);
  }
  return kept;
}

export function padded(line: Line, width: number): Line {
  const shown = clip(line, width);
  return [...shown, gap(width - lineWidth(shown))];
}

/** The left part gives way. */
export const spread = (left: Line, right: Line, width: number): Line => [
  ...padded(left, width - lineWidth(right) - 1),
  gap(1),
  ...right,
];

/** Fills lines with items, breaking only an item that is wider than a line. */
export function fill(items: string[], width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const item of items) {
    const needed = widthOf(item);
    if (used + 1 + needed <= width) {
      lines[lines.length - 1] += ` ${item}`;
      used += 1 + needed;
    } else {
      lines.push(...(needed > width ? pieces(item, width) : [item]));
      used = widthOf(lines[lines.length - 1]);
    }
  }
  return lines;
}

export const listed = (items: string[]): string[] =>
  items.map((item, at) => printable(at < items.length - 1 ? `${item},` : item));

/** Items after a lead, with the later lines indented as far. */
export function hanging(lead: Line, items: string[], width: number, tone?: Tone): Line[] {
  const indent = lineWidth(lead);
  const [first = '', ...rest] = fill(items, Math.max(2, width - indent));
  return [[...lead, span(first, tone)], ...rest.map((text) => [gap(indent), span(text, tone)])];
}

export function paragraph(text: string, width: number, tone?: Tone, lead: Line = []): Line[] {
  return hanging(lead, wordsOf(text), width, tone);
}
