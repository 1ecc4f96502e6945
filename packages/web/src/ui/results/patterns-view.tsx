import {
  type Cut,
  counted,
  cutMarks,
  formatBarLength,
  formatLength,
  formatNumber,
  numberedPatterns,
  type Pattern,
  type Units,
} from '@rebaropt/model';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Card } from '../parts/card.tsx';
import { useWidth } from '../parts/drawing.ts';
import { Legend } from '../parts/hatch.tsx';
import { usePage } from '../parts/pages.tsx';
import { PatternBar } from './pattern-bar.tsx';
import type { PlanProps } from './plan-props.ts';

const MARKS_SHOWN = 4;

function CutLine({ cut, units, isExpanded }: { cut: Cut; units: Units; isExpanded: boolean }): VNode {
  const [wasOpened, setOpened] = useState(false);
  const marks = cutMarks(cut);
  const shown = isExpanded || wasOpened ? marks : marks.slice(0, MARKS_SHOWN);
  return (
    <li>
      <b>
        {cut.count} × {formatLength(cut.lengthMm, units)}
      </b>{' '}
      <span class="muted">{shown.join(', ')}</span>{' '}
      {shown.length < marks.length && (
        <button type="button" class="link" onClick={() => setOpened(true)}>
          and {counted(marks.length - shown.length, 'more mark')}
        </button>
      )}
    </li>
  );
}

function describeRest({ leftoverMm, keep }: Pattern, units: Units): string {
  return leftoverMm === 0 ? 'Nothing left' : `${keep ? 'Keep' : 'Scrap'} ${formatLength(leftoverMm, units)}`;
}

export function PatternsView({ plan, units }: PlanProps): VNode {
  const [chosenSize, setSize] = useState('');
  const [query, setQuery] = useState('');
  const size = plan.groups.some(({ label }) => label === chosenSize) ? chosenSize : '';
  const wanted = query.trim().toLowerCase();
  const all = useMemo(() => numberedPatterns(plan), [plan]);
  const longestMm = useMemo(() => all.reduce((most, { pattern }) => Math.max(most, pattern.barMm), 1), [all]);
  const matching = useMemo(() => {
    const serves = ({ marks }: Cut): boolean =>
      marks.some(({ member = '', mark }) => `${member} ${mark}`.toLowerCase().includes(wanted));
    return all.filter(
      ({ group, pattern }) => (!size || group.label === size) && (!wanted || pattern.cuts.some(serves)),
    );
  }, [all, size, wanted]);
  const { items, pager, show } = usePage(matching, 25, 'patterns');
  const [measured, width] = useWidth();
  const filters = (
    <>
      <select
        aria-label="Size shown"
        value={size}
        onChange={({ currentTarget }) => {
          setSize(currentTarget.value);
          show(0);
        }}
      >
        <option value="">All sizes</option>
        {plan.groups.map(({ label }) => (
          <option key={label} value={label}>
            {label}
          </option>
        ))}
      </select>
      <input
        type="search"
        aria-label="Find a mark"
        placeholder="Find a mark"
        onInput={({ currentTarget }) => {
          setQuery(currentTarget.value);
          show(0);
        }}
      />
    </>
  );
  const keys: [string, string][] = [
    ['piece', 'Piece'],
    ['scrap', 'Scrap'],
  ];
  if (plan.totals.offcutKg > 0) keys.push(['offcut', 'Offcut to keep']);
  return (
    <Card
      title="Cutting patterns"
      note={`${counted(all.length, 'pattern')}, all drawn to one scale.`}
      tools={filters}
    >
      <Legend keys={keys} />
      <ol class="drawings" ref={measured}>
        {items.map(({ number, group: { label }, pattern }) => (
          <li key={number}>
            <p class="caption">
              <span class="tag">No. {number}</span>
              <span>
                <b>
                  {formatNumber(pattern.count)} × {label}
                </b>{' '}
                of {formatBarLength(pattern.barMm, units)}
                {pattern.source === 'inventory' && ', from the bars on hand'}
              </span>
              <span class="muted aside">{describeRest(pattern, units)}</span>
            </p>
            <PatternBar
              pattern={pattern}
              pxPerMm={Math.max(0, width - 1) / longestMm}
              settings={plan.settings}
              units={units}
            />
            <ul class="cuts">
              {pattern.cuts.map((cut) => (
                <CutLine key={cut.lengthMm} cut={cut} units={units} isExpanded={wanted !== ''} />
              ))}
            </ul>
          </li>
        ))}
      </ol>
      {matching.length === 0 && <p class="muted">No pattern matches.</p>}
      {pager}
    </Card>
  );
}
