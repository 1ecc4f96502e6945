import { formatNumber } from '@rebaropt/model';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

export interface Page<Item> {
  items: Item[];
  /** The index of the first item. */
  start: number;
  pager: VNode | null;
  show(index: number): void;
}

/** Long lists are drawn a page at a time, which keeps a job of any size quick. */
export function usePage<Item>(all: Item[], size: number, noun: string): Page<Item> {
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(all.length / size) - 1);
  const page = Math.min(wanted, last);
  const start = page * size;
  const items = all.slice(start, start + size);
  const step = (label: string, to: number): VNode => (
    <button
      type="button"
      aria-label={`${label} page of ${noun}`}
      aria-disabled={to === page}
      onClick={({ currentTarget }) => {
        setWanted(to);
        const card = currentTarget.closest('.card');
        if (card && card.getBoundingClientRect().top < 0) card.scrollIntoView();
      }}
    >
      {label}
    </button>
  );
  const pager = (
    <div class="pager">
      <span aria-live="polite">
        {formatNumber(start + 1)}–{formatNumber(start + items.length)} of {formatNumber(all.length)} {noun}
      </span>
      <div class="joined">
        {step('First', 0)}
        {step('Previous', Math.max(0, page - 1))}
        {step('Next', Math.min(last, page + 1))}
        {step('Last', last)}
      </div>
    </div>
  );
  return {
    items,
    start,
    pager: last > 0 ? pager : null,
    show: (index) => setWanted(Math.floor(index / size)),
  };
}
