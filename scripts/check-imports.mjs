// Imports point one way: front ends → formats → model → core-wasm.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';

const MAY_IMPORT = {
  'core-wasm': [],
  model: ['core-wasm'],
  formats: ['model'],
  'cli-ink': ['formats', 'model'],
  web: ['formats', 'model'],
};
const MAY_USE_NODE = ['cli-ink'];
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const packages = resolve(process.argv[2] ?? '.', 'packages');

function faultOf(name, file, specifier) {
  if (specifier.startsWith('.')) {
    const target = relative(join(packages, name), resolve(dirname(file), specifier));
    const isExample = /^\.\.[\\/]\.\.[\\/](examples[\\/]|package\.json$)/.test(target);
    return target.startsWith('..') && !isExample ? 'reaches into another folder' : undefined;
  }
  if (isBuiltin(specifier)) return MAY_USE_NODE.includes(name) ? undefined : 'does not run in a browser';
  const sibling = /^@rebaropt\/([^/]+)/.exec(specifier)?.[1];
  return sibling && !MAY_IMPORT[name]?.includes(sibling) ? 'points the wrong way' : undefined;
}

for (const name of readdirSync(packages)) {
  const source = join(packages, name, 'src');
  for (const path of readdirSync(source, { recursive: true }).filter((entry) => /\.tsx?$/.test(entry))) {
    const file = join(source, path);
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(SPECIFIER)) {
      const fault = faultOf(name, file, specifier);
      if (!fault) continue;
      console.error(`${relative('.', file)}: the import of ${specifier} ${fault}.`);
      process.exitCode = 1;
    }
  }
}
