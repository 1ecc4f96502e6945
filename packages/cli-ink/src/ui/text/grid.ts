import { clip } from './fit.ts';
import { gap, type Line, lineWidth, span, type Tone } from './line.ts';

const GUTTER = 2;
const NARROWEST_BAR = 6;
const WIDEST_BAR = 60;
const WIDEST_TEXT = 24;

/** A function draws a bar in the room that the other columns leave. */
export type Cell = string | Line | ((width: number) => Line);

export interface Column {
  title?: string;
  align: 'left' | 'right' | 'bar';
  /** On a narrow screen such columns go, the last first, so that no figure is cut short. */
  isOptional?: boolean;
  /** Holds the user's own words, which may be cut short. */
  isName?: boolean;
}

export const left = (title = '', isOptional = false): Column => ({ title, align: 'left', isOptional });
export const right = (title = '', isOptional = false): Column => ({ title, align: 'right', isOptional });
export const names = (title: string): Column => ({ title, align: 'left', isName: true });
export const BARS: Column = { align: 'bar', isOptional: true };

function drawn(cell: Cell = '', width = 0): Line {
  if (typeof cell === 'string') return [span(cell)];
  return typeof cell === 'function' ? cell(width) : cell;
}

function widthsOf(columns: Column[], rows: Cell[][], width: number): number[] {
  const widths = columns.map(({ align, isName }, at) => {
    if (align === 'bar') return NARROWEST_BAR;
    const widest = rows.reduce((most, row) => Math.max(most, lineWidth(drawn(row[at]))), 0);
    return isName ? Math.min(widest, WIDEST_TEXT, Math.floor(width / 4)) : widest;
  });
  const spare = (): number =>
    widths.reduce((room, one) => room - (one > 0 ? one + GUTTER : 0), width + GUTTER);
  const bar = columns.findIndex(({ align }) => align === 'bar');
  for (const at of [bar, ...[...columns.keys()].reverse()])
    if (spare() < 0 && columns[at]?.isOptional) widths[at] = 0;
  if (widths[bar] > 0) widths[bar] = Math.min(WIDEST_BAR, widths[bar] + spare());
  return widths;
}

/** The first line holds the titles. */
export function grid(columns: Column[], rows: Cell[][], width: number): Line[] {
  const all = [columns.map(({ title = '' }) => [span(title, 'faint')]), ...rows];
  const widths = widthsOf(columns, all, width);
  return all.map((row) =>
    columns
      .flatMap(({ align }, at) => {
        if (widths[at] === 0) return [];
        const cell = clip(drawn(row[at], widths[at]), widths[at]);
        const padding = gap(widths[at] - lineWidth(cell));
        return [gap(GUTTER), ...(align === 'right' ? [padding, ...cell] : [...cell, padding])];
      })
      .slice(1),
  );
}

/** Solid, to an eighth of a column. Anything above nothing shows. */
export function bar(value: number, most: number, tone: Tone = 'accent'): (width: number) => Line {
  return (width) => {
    const eighths =
      value > 0 && most > 0 ? Math.max(1, Math.round(Math.min(1, value / most) * width * 8)) : 0;
    return [span('█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'[eighths % 8].trim(), tone)];
  };
}

/** Hatched, so that it differs from a solid bar without colour. */
export function shade(value: number, most: number): (width: number) => Line {
  return (width) => [
    span('░'.repeat(value > 0 ? Math.max(1, Math.round((value / most) * width)) : 0), 'faint'),
  ];
}

/** A solid bar on a hatched track. */
export function gauge(value: number, most: number, tone: Tone = 'accent'): (width: number) => Line {
  return (width) => {
    const solid = most > 0 ? Math.round(Math.min(1, Math.max(0, value / most)) * width) : 0;
    return [span('█'.repeat(solid), tone), span('░'.repeat(width - solid), 'faint')];
  };
}
