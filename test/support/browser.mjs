import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { COMMAND } from './command.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

export const BROWSER = NAMES.flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
).find(existsSync);

export function launchBrowser() {
  if (!BROWSER) throw new Error(`None of ${NAMES.join(', ')} is on PATH. Install Chromium.`);
  return chromium.launch({ executablePath: BROWSER, args: ['--disable-quic'] });
}

/** Starts `rebaropt web` on a free port. */
export async function startWebCommand(command = COMMAND) {
  const server = spawn(process.execPath, [command, 'web', '--port', '0'], { stdio: 'pipe' });
  const ended = once(server, 'exit').then(([status]) => `It ended with status ${status}.`);
  const printed = await Promise.race([once(server.stdout, 'data').then(String), ended]);
  if (!printed.startsWith('http://')) throw new Error(`rebaropt web printed no address. ${printed}`);
  return { url: printed.trim(), close: () => void server.kill() };
}
