// Compiles assembly/ twice, with and without SIMD, into one module that Node and browsers both import.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

async function compile(...features) {
  let binary;
  const flags = '-O3 --runtime stub --noAssert --uncheckedBehavior always --outFile kernel.wasm'.split(' ');
  const { error, stderr } = await asc.main(['assembly/index.ts', ...flags, ...features], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(stderr.toString());
  return Buffer.from(binary).toString('base64');
}

const builds = Object.entries({ simd: await compile('--enable', 'simd'), scalar: await compile() });
const lines = (line) => builds.map(line).join('\n');
mkdirSync('dist', { recursive: true });
writeFileSync(
  'dist/binaries.js',
  lines(([name, base64]) => `export const ${name} = '${base64}';`),
);
writeFileSync(
  'dist/binaries.d.ts',
  lines(([name]) => `export const ${name}: string;`),
);
