import type { VNode } from 'preact';

/** The fill of scrap and of no-joint zones, for every drawing in the element. */
export function HatchPatterns(): VNode {
  return (
    <svg class="unseen" aria-hidden="true">
      {['scrap', 'zone'].map((id) => (
        <pattern
          key={id}
          id={id}
          width="6"
          height="6"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <path d="M3 0v6" />
        </pattern>
      ))}
    </svg>
  );
}

export function Legend({ keys }: { keys: [swatch: string, meaning: string][] }): VNode {
  return (
    <ul class="legend" aria-label="Key to the drawings">
      {keys.map(([swatch, meaning]) => (
        <li key={swatch}>
          <svg width="20" height="12" aria-hidden="true">
            <rect class={swatch} x="0.5" y="0.5" width="19" height="11" />
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}
