import { get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startWebCommand } from '../support/browser.mjs';
import { rebaropt } from '../support/command.mjs';

let server;
beforeAll(async () => {
  server = await startWebCommand();
});
afterAll(() => server.close());

/** Unlike fetch, this sends the path as it is written. */
const statusOf = (path) =>
  new Promise((resolve) => get(server.url, { path }, (reply) => resolve(reply.resume().statusCode)));

test('it listens on loopback', () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test('it serves its own files alone', async () => {
  expect(await statusOf('/?from=bookmark')).toBe(200);
  for (const path of [
    '/../package.json',
    '/%2e%2e/build.mjs',
    '/chunks/',
    '/%',
    '/chunks/../../package.json',
  ])
    expect(await statusOf(path), path).toBe(404);
  expect((await fetch(server.url, { method: 'POST' })).status).toBe(405);
});

test('the first load is at most 120 kB gzipped', async () => {
  const page = await (await fetch(server.url)).text();
  const names = [...new Set([...page.matchAll(/ (?:src|href)="(.*?)"/g)].map(([, name]) => name))];
  expect(names).toContain('rebaropt.js');
  let bytes = gzipSync(page).length;
  for (const name of names) bytes += gzipSync(await (await fetch(server.url + name)).arrayBuffer()).length;
  expect(bytes).toBeLessThanOrEqual(120_000);
});

test('a port that is taken or mistyped ends with status 2 and a remedy', () => {
  const refusal = (port) => rebaropt(['web', '--port', port], { timeout: 60_000 });
  expect(refusal(new URL(server.url).port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
  expect(refusal('70000')).toMatchObject({ status: 2, stderr: expect.stringContaining('65535') });
});
