import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { inPageWords } from '../words.ts';
import { Icon } from './icon.tsx';

const FIRST_SHOWN = 4;
const MORE_AT_A_TIME = 100;

export function Messages({ kind, texts }: { kind: 'error' | 'warning'; texts: string[] }): VNode | null {
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (texts.length === 0) return null;
  const hidden = texts.length - shown;
  return (
    <div class={`messages ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <Icon name={kind} />
      <div>
        <span class="unseen">{kind === 'error' ? 'Problems:' : 'Warnings:'}</span>
        <ul>
          {texts.slice(0, shown).map((text, at) => (
            <li key={at}>{inPageWords(text)}</li>
          ))}
        </ul>
        {hidden > 0 && (
          <button type="button" class="link" onClick={() => setShown(shown + MORE_AT_A_TIME)}>
            Show {hidden > MORE_AT_A_TIME ? `${MORE_AT_A_TIME} of ${hidden}` : hidden} more
          </button>
        )}
      </div>
    </div>
  );
}
