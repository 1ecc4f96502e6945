import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { writeNotices } from '../../scripts/notices.mjs';

// Ink reaches for React's developer tools where DEV=true. They are not installed, and a user's DEV is not ours.
const withoutDevtools = {
  name: 'without-devtools',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: '' }));
  },
};

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  metafile: true,
  entryPoints: {
    rebaropt: 'src/main.ts',
    'solver-worker': 'src/node/solver-worker.ts',
    'ui-worker': 'src/ui/work/worker.ts',
    library: 'src/node/library.ts',
  },
  outdir: 'dist',
  bundle: true,
  // Each heavy library gets a chunk of its own, which loads only when a job needs it.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifySyntax: true,
  minifyWhitespace: true,
  // These two find their WebAssembly beside their own script.
  external: ['highs', 'web-ifc'],
  jsx: 'automatic',
  plugins: [withoutDevtools],
  loader: { '.ttf': 'binary' },
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    js: "import{createRequire as makeRequire}from'node:module';const require=makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
chmodSync('dist/rebaropt.js', 0o755);
writeNotices(metafile);
