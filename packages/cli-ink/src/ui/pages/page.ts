import { type Line, span } from '../text/line.ts';

/** A function puts off the drawing until the row is on screen. */
export type Row = Line | (() => Line);

/** What a screen holds. Only `rows` scroll. */
export interface Page {
  head?: Line[];
  rows: Row[];
  foot?: Line[];
  /** The row to keep in sight, where keys move a cursor and not the page. */
  focus?: number;
  /** Without the left margin, which would break a copied command. */
  isFlush?: boolean;
}

export const POINTER_WIDTH = 2;

export const pointed = (isChosen: boolean, line: Line): Line => [
  span(isChosen ? '› ' : '  ', 'title'),
  ...line,
];

export const heading = (text: string): Line => [span(text, 'title')];
