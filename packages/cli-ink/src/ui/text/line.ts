import { printable, widthOf } from '../../text/lines.ts';

export type Tone = 'plain' | 'strong' | 'faint' | 'accent' | 'good' | 'warn' | 'bad' | 'chosen' | 'title';

export interface Span {
  text: string;
  tone: Tone;
}

export type Line = Span[];

/** All text enters a line here, so no control character gets further. */
export const span = (text: string, tone: Tone = 'plain'): Span => ({ text: printable(text), tone });

export const gap = (width: number): Span => span(' '.repeat(Math.max(0, width)));

export const lineWidth = (line: Line): number => line.reduce((sum, { text }) => sum + widthOf(text), 0);

export const BLANK: Line = [];
