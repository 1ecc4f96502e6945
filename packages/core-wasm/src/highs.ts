import type { Highs } from 'highs';

/** HiGHS is 1.2 MB gzipped, so only the optimal method loads it. A bundle says where its binary is. */
export async function loadHighs(wasmUrl?: string): Promise<Highs> {
  const { default: load } = await import('highs');
  return load(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl });
}
