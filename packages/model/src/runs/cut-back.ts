import { mirrored, type RunRules, type Span } from './run-rules.ts';

function without(spans: Span[], [from, to]: Span): Span[] {
  return spans
    .flatMap(([low, high]): Span[] => [
      [low, Math.min(high, from)],
      [Math.max(low, to), high],
    ])
    .filter(([low, high]) => low <= high);
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const [low, high] of spans.sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && low <= last[1]) last[1] = Math.max(last[1], high);
    else result.push([low, high]);
  }
  return result;
}

/**
 * `count` segments of at most `longest`, each in turn as long as the rest of the run allows.
 * Undefined only where no such segments obey the rules at all.
 */
export function cutBack(rules: RunRules, count: number, longest: number): number[] | undefined {
  const { length, joint, shortest, barred } = rules;
  if (count === 1) return length <= longest ? [length] : undefined;
  if (shortest > longest) return undefined;

  // Backwards: where each segment may end so that the rest can still be laid.
  const allowed: Span[][] = [[[length, length]]];
  while (allowed.length < count) {
    const reach = allowed[0].map(([low, high]): Span => [low - joint - longest, high - joint - shortest]);
    allowed.unshift(barred.reduce(without, merged(reach)));
  }

  const segments: number[] = [];
  let start = 0;
  for (const spans of allowed) {
    const span = spans.findLast(([low, high]) => low <= start + longest && high >= start + shortest);
    if (!span) return undefined;
    const end = Math.min(span[1], start + longest);
    segments.push(end - start);
    start = end + joint;
  }
  return segments;
}

/** Laid from the start of the run, and from its end. */
export function cutBackBothWays(rules: RunRules, count: number, longest: number): number[][] {
  return [cutBack(rules, count, longest), cutBack(mirrored(rules), count, longest)?.reverse()].filter(
    (segments) => segments !== undefined,
  );
}
