import { type Action, reduce } from './reducer.ts';
import type { Notice, State } from './state.ts';

export class Store {
  constructor(
    public state: State,
    private readonly onChange: () => void,
  ) {}

  dispatch(...actions: Action[]): void {
    this.state = actions.reduce(reduce, this.state);
    this.onChange();
  }

  tell(tone: Notice['tone'], text: string): void {
    this.dispatch({ type: 'notice', notice: { tone, text } });
  }
}
