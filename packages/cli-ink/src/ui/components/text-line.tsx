import { Text, type TextProps } from 'ink';
import { createContext, type ReactElement, useContext } from 'react';
import { clip } from '../text/fit.ts';
import type { Line, Tone } from '../text/line.ts';

const STYLES: Record<Tone, TextProps> = {
  plain: {},
  strong: { bold: true },
  faint: { dimColor: true },
  accent: { color: 'cyan' },
  title: { color: 'cyan', bold: true },
  good: { color: 'green' },
  warn: { color: 'yellow' },
  bad: { color: 'red' },
  chosen: { inverse: true },
};

export const HasColour = createContext(true);

/** Exactly one row of the screen. */
export function TextLine({ line, width }: { line: Line; width: number }): ReactElement {
  const hasColour = useContext(HasColour);
  const spans = clip(line, width).filter(({ text }) => text !== '');
  return (
    <Text wrap="truncate">
      {spans.length === 0 && ' '}
      {spans.map(({ text, tone }, at) =>
        tone === 'plain' ? (
          text
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: a span has no identity but its place
          <Text key={at} {...STYLES[tone]} color={hasColour ? STYLES[tone].color : undefined}>
            {text}
          </Text>
        ),
      )}
    </Text>
  );
}
