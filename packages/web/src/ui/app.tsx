import type { VNode } from 'preact';
import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { addFiles } from '../state/inputs.ts';
import { hasInput } from '../state/selectors.ts';
import { quietly, solve } from '../state/solving.ts';
import type { Store } from '../state/store.ts';
import { SettingsForm } from './input/settings-form.tsx';
import { SourceList } from './input/source-list.tsx';
import { Welcome } from './input/welcome.tsx';
import { Notices } from './notices.tsx';
import { HatchPatterns } from './parts/hatch.tsx';
import { Toolbar } from './toolbar.tsx';
import { Views } from './views.tsx';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

export function App({ store }: { store: Store }): VNode {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => store.subscribe(redraw), [store]);
  const [dragDepth, setDragDepth] = useState(0);
  const isEmpty = !hasInput(store.state) && !store.state.isTableOpen;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping and the shortcut repeat what buttons do
    <div
      class="frame"
      tabIndex={-1}
      onDragEnter={(event) => hasFiles(event) && setDragDepth((depth) => depth + 1)}
      onDragLeave={() => setDragDepth((depth) => Math.max(0, depth - 1))}
      onDragOver={(event) => hasFiles(event) && event.preventDefault()}
      onDrop={(event) => {
        setDragDepth(0);
        if (!hasFiles(event)) return;
        event.preventDefault();
        void addFiles(store, [...(event.dataTransfer?.files ?? [])]);
      }}
      onKeyDown={({ key, ctrlKey, metaKey }) =>
        key === 'Enter' && (ctrlKey || metaKey) && quietly(solve(store))
      }
    >
      <div class={isEmpty ? 'app empty' : 'app'}>
        {isEmpty ? (
          <div key="welcome" class="main">
            <Notices store={store} />
            <Welcome store={store} />
          </div>
        ) : null}
        <div key="side" class="side">
          {!isEmpty && <SourceList store={store} />}
          <SettingsForm store={store} />
        </div>
        {isEmpty ? null : (
          <div key="work" class="main">
            <Toolbar store={store} />
            <Views store={store} />
          </div>
        )}
      </div>
      {dragDepth > 0 && <div class="drop-veil">Drop to add to the job</div>}
      <HatchPatterns />
    </div>
  );
}
