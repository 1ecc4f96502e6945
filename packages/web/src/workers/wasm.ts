/// <reference path="../assets.d.ts" />

/** An address for a binary that the build has gzipped into a script. It lasts as long as this worker. */
async function addressOf({ default: gzippedBase64 }: { default: string }): Promise<string> {
  const text = atob(gzippedBase64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const headers = { 'content-type': 'application/wasm' };
  return URL.createObjectURL(await new Response(unzipped, { headers }).blob());
}

export const highsWasmUrl = async (): Promise<string> => addressOf(await import('highs/runtime'));

export const ifcWasmUrl = async (): Promise<string> => addressOf(await import('web-ifc/web-ifc.wasm'));
