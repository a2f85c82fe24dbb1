import { join } from 'node:path';
import { withPage } from '../support/browser.js';
import { ROOT, run } from '../support/tools.js';

test("the site builds with no warning, and its search leads to a member with the JDK's outcome", async () => {
  const { status, stdout, stderr } = run(process.execPath, ['scripts/run.mjs', 'tools/site/site.ts']);
  expect(stdout + stderr).not.toMatch(/warning|error/i);
  expect(status).toBe(0);
  await withPage(join(ROOT, 'site'), async (page, address) => {
    await page.goto(`${address}/index.html`);
    await page.waitForFunction('window.searchData', null, { timeout: 120_000 });
    await page.click('#tsd-search-trigger');
    const result = page.locator('#tsd-search-results a', { hasText: 'CopyOnWriteArrayList.addIfAbsent' }).first();
    // The index is unpacked in the background, and a query that comes before that finds nothing.
    for (let tries = 0; tries < 60 && !(await result.isVisible()); tries++) {
      await page.fill('#tsd-search-input', '');
      await page.fill('#tsd-search-input', 'addIfAbsent');
      await result.waitFor({ timeout: 1000 }).catch(() => {});
    }
    await result.click();
    const member = page.locator('section.tsd-member', { has: page.locator('#addifabsent') });
    expect(await member.innerText()).toMatch(
      /boolean addIfAbsent\(E\)[^]*The JDK's page[^]*\/\/ scenario: [^]*\/\/ =>/,
    );
  });
});
