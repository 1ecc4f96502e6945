import type { RefCallback } from 'preact';
import { useCallback, useState } from 'preact/hooks';

const CHARACTER_PX = 7;

/** A little more than a label of figures takes. A label is drawn whole or not at all, lest it be misread. */
export const labelWidth = (text: string): number => text.length * CHARACTER_PX + 4;

/** The inner width in pixels of the element that is given the ref. */
export function useWidth(): [RefCallback<HTMLElement>, number] {
  const [width, setWidth] = useState(0);
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}
