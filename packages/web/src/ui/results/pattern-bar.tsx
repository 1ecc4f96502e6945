import type { Cut, Pattern, Settings, Units } from '@rebaropt/model';
import { bareLength } from '@rebaropt/model';
import type { VNode } from 'preact';
import { labelWidth } from '../parts/drawing.ts';

const HEIGHT = 28;
/** Narrower pieces are drawn as one block, since their edges would run together. */
const NARROWEST_PX = 4;

interface CutProps {
  cut: Cut;
  x: number;
  piecePx: number;
  kerfPx: number;
  isAlternate: boolean;
  units: Units;
}

function CutShapes({ cut: { lengthMm, count }, x, piecePx, kerfPx, isAlternate, units }: CutProps): VNode {
  const pitch = piecePx + kerfPx;
  const blockPx = count * pitch - kerfPx;
  const starts = piecePx < NARROWEST_PX ? [x] : Array.from({ length: count }, (_, at) => x + at * pitch);
  const label = bareLength(lengthMm, units);
  const together = `${count} × ${label}`;
  const text = (centre: number, words: string): VNode => (
    <text key={centre} x={centre} y={HEIGHT / 2 + 4}>
      {words}
    </text>
  );
  return (
    <g class={isAlternate ? 'cut alternate' : 'cut'}>
      {starts.map((start) => (
        <rect
          key={start}
          class="piece"
          x={start}
          y="0.5"
          width={starts.length < count ? blockPx : piecePx}
          height={HEIGHT - 1}
        />
      ))}
      {labelWidth(label) <= piecePx
        ? starts.map((start) => text(start + piecePx / 2, label))
        : labelWidth(together) <= blockPx && (
            <>
              <rect
                class="label-ground"
                x={x + (blockPx - labelWidth(together)) / 2 + 1}
                y="6"
                width={labelWidth(together) - 2}
                height={HEIGHT - 12}
              />
              {text(x + blockPx / 2, together)}
            </>
          )}
    </g>
  );
}

interface BarProps {
  pattern: Pattern;
  pxPerMm: number;
  settings: Settings;
  units: Units;
}

/** The list of cuts beneath it says the same in words. */
export function PatternBar({ pattern, pxPerMm, settings: { kerfMm, trimMm }, units }: BarProps): VNode {
  const { barMm, cuts, leftoverMm, keep } = pattern;
  const kerfPx = kerfMm * pxPerMm;
  const block = (kind: string, x: number, lengthMm: number): VNode | false =>
    lengthMm > 0 && <rect class={kind} x={x} y="0.5" width={lengthMm * pxPerMm} height={HEIGHT - 1} />;
  let next = 0.5 + trimMm * pxPerMm;
  return (
    <svg class="drawing" height={HEIGHT} aria-hidden="true">
      {block('scrap', 0.5, trimMm)}
      {block(keep ? 'offcut' : 'scrap', 0.5 + (barMm - leftoverMm) * pxPerMm, leftoverMm)}
      {cuts.map((cut, at) => {
        const [x, piecePx] = [next, cut.lengthMm * pxPerMm];
        next += cut.count * (piecePx + kerfPx);
        return (
          <CutShapes
            key={at}
            cut={cut}
            x={x}
            piecePx={piecePx}
            kerfPx={kerfPx}
            isAlternate={at % 2 === 1}
            units={units}
          />
        );
      })}
    </svg>
  );
}
