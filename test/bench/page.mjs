// The page in Chromium: what it loads at first, and how long a large job ever holds its thread.
import { strictEqual } from 'node:assert';
import { gzipSync } from 'node:zlib';
import { launchBrowser, startWebCommand } from '../support/browser.mjs';
import { atMost, duration, total } from './measure.mjs';
import { syntheticCsv } from './synthetic.mjs';

const ROWS = 6000;

function watchLongTasks() {
  window.longTasksMs = [];
  new PerformanceObserver((list) =>
    window.longTasksMs.push(...list.getEntries().map((task) => task.duration)),
  ).observe({
    type: 'longtask',
  });
}

async function planLargeJob(page) {
  const file = { name: 'large.csv', mimeType: 'text/csv', buffer: Buffer.from(syntheticCsv(ROWS, 1)) };
  await page.locator('input[name=schedule]').setInputFiles(file);
  await page.locator('button.plan').click();
  await page.locator('.headline').waitFor();
  for (const view of ['patterns', 'savings', 'schedule', 'order']) await page.locator(`#tab-${view}`).click();
  strictEqual(await page.locator('rebar-optimizer').evaluate(({ plan }) => plan.job.pieces.length), ROWS);
}

export default async function () {
  const [browser, server] = await Promise.all([launchBrowser(), startWebCommand()]);
  try {
    const page = await browser.newPage();
    const bodies = [];
    const keepBody = (response) => bodies.push(response.body());
    page.on('response', keepBody);
    await page.goto(server.url, { waitUntil: 'networkidle' });
    page.off('response', keepBody);
    const firstLoad = total(await Promise.all(bodies), (body) => gzipSync(body).length);
    await page.evaluate(watchLongTasks);
    await planLargeJob(page);
    // The browser reports no task under 50 ms.
    const longestMs = await page.evaluate(() => Math.max(50, ...window.longTasksMs));
    return [
      atMost('First load, gzipped', firstLoad / 1000, 120, (kB) => `${Math.round(kB)} kB`),
      atMost(
        "6,000 rows read, planned and viewed: longest task on the page's thread",
        longestMs,
        200,
        duration,
      ),
    ];
  } finally {
    server.close();
    await browser.close();
  }
}
