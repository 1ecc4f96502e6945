import type { ReactElement } from 'react';
import type { Binding } from '../keys/key.ts';
import { keymapOf } from '../keys/keymap.ts';
import type { State } from '../state/state.ts';
import { spread } from '../text/fit.ts';
import { type Line, lineWidth, span } from '../text/line.ts';
import { TextLine } from './text-line.tsx';

const hintsOf = (bindings: Binding[]): Line =>
  bindings.flatMap(({ hint }) => (hint ? [span(` ${hint[0]}`, 'title'), span(` ${hint[1]} `)] : []));

/** Made from the keys in force, so it cannot promise one that does nothing. The last hints give way. */
export function KeyBar({ state }: { state: State }): ReactElement {
  const { own, always } = keymapOf(state);
  const fixed = hintsOf(always);
  let count = own.length;
  while (count > 0 && lineWidth([...hintsOf(own.slice(0, count)), ...fixed]) >= state.columns) count--;
  return <TextLine line={spread(hintsOf(own.slice(0, count)), fixed, state.columns)} width={state.columns} />;
}
