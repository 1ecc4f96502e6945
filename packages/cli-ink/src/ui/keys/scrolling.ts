import { layoutOf } from '../layout.ts';
import type { State } from '../state/state.ts';
import { type Binding, moves } from './key.ts';

export const strideOf = (state: State): number => Math.max(1, layoutOf(state).height - 1);

export function scrolling(state: State): Binding {
  const { page, top, height } = layoutOf(state);
  const range = { at: top, last: page.rows.length - height, stride: strideOf(state) };
  return moves({ ...range, meaning: 'scroll', isTyping: state.field !== undefined }, ({ store }, to) =>
    store.dispatch({ type: 'move', to }),
  );
}
