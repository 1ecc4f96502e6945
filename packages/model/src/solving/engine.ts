import { Kernel, loadHighs } from '@rebaropt/core-wasm';
import type { Engine } from '../methods/method.ts';

let kernel: Promise<Kernel> | undefined;
let highs: ReturnType<typeof loadHighs> | undefined;

/** One of each per thread. Solves may share them, since none holds on to the kernel across a pause. */
export async function loadEngine(highsWasmUrl?: string): Promise<Engine> {
  kernel ??= Kernel.load();
  return {
    kernel: await kernel,
    highs() {
      highs ??= loadHighs(highsWasmUrl).catch((error: unknown) => {
        highs = undefined;
        throw error;
      });
      return highs;
    },
  };
}
