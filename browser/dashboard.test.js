// The dashboard as people use it, from files, in headless Chromium. Run with `make check-dashboard`.
import assert from 'node:assert/strict';
import {execFileSync, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import {after, test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {chromium} from 'playwright-core';

/** @import {AddressInfo} from 'node:net' */
/** @import {Page} from 'playwright-core' */

const MARKUP = `</script></pre></title><img src=x onerror="document.title='ran'"><b id=injected>&amp;"'`;
const NAME = '<img src=x id=injected>|"&amp;';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'dashboard é '));
const [grass, sasso, dartSass, frameworks] = ['GRASS', 'SASSO', 'DART_SASS', 'FRAMEWORKS']
  .map((name) => path.resolve(process.env[name] ?? ''));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], {encoding: 'utf8'}).trim(),
});
const server = http.createServer((request, response) => {
  const file = /^\/some\/path\/([\w/-]+\.(\w+))/.exec(request.url ?? '');
  if (!file) return response.writeHead(404).end();
  response.setHeader('Content-Type', `text/${file[2] === 'js' ? 'javascript' : file[2]}`);
  return response.end(fs.readFileSync(path.join(folder, 'site', file[1])));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const served = `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}/some/path/`;
after(async () => {
  server.close();
  await browser.close();
  fs.rmSync(folder, {recursive: true});
});

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(folder, file)), {recursive: true});
  fs.writeFileSync(path.join(folder, file), text, {mode: 0o755});
}

/** @param {string[]} words */
function conform(...words) {
  const binary = path.resolve(process.env.SASS_CONFORM ?? '');
  const {status, stderr} = spawnSync(binary, words, {cwd: folder, encoding: 'utf8'});
  assert.ok(status === 0 || status === 1, stderr);
}

/**
 * Runs a suite on a compiler that prints its input back.
 * @param {string} date
 * @param {Record<string, [input: string, output: string]>} cases
 */
function runEcho(date, cases) {
  for (const [name, [input, output]] of Object.entries(cases)) {
    write(`spec/area/${name}/input.scss`, input);
    write(`spec/area/${name}/output.css`, output);
  }
  conform('spec', '--impl', NAME, '--command', './echo', '--protocol', 'cli', '--json', 'echo.json');
  const results = JSON.parse(fs.readFileSync(path.join(folder, 'echo.json'), 'utf8'));
  write(`results/${date}.json`, JSON.stringify({...results, date: `${date}T00:00:00Z`}));
}

write('echo', '#!/bin/sh\nfor last; do :; done\ncat -- "$last"\n');
write('spec/large.hrx', ['all', 'some'].flatMap((part) => Array.from({length: 60}, (_, number) =>
  `<=> ${part}/${number}/input.scss\na\n<=> ${part}/${number}/output.css\n${part === 'some' && !number ? 'x' : 'a'}\n`))
  .join('').trimEnd());
runEcho('2020-01-01', {breaks: ['a', 'a'], mends: ['b', 'x'], stays: ['needle', 'needle'], [NAME]: [MARKUP, 'x']});
runEcho('2020-01-02', {breaks: ['a', 'x'], mends: ['b', 'b']});
// The first expectation is wrong on purpose, so that the case fails whatever grass comes to fix.
write('cases/media/logic.yaml', `subject: media-query
cases:
  - {name: negation, input: 'not (a)', about: MediaNot, sass: reject, css: accept}
  - {name: type, input: screen, sass: accept, css: accept}
`);
write('cases/supports.yaml', `subject: supports-condition
cases: [{name: mixed, input: '(a: b) and (c: d) or (e: f)', sass: reject, css: reject}]
`);
conform('cases', '--command', grass, '--json', 'results/grass.json');
write('page.md', `# Markup\n\n${MARKUP} [link](javascript:alert(1))\n\n<x><pre>\n**Odd** ::= '\\<b id=injected>'\n</pre></x>\n`);
write('project/<b id=injected>.scss', `a {b: ${JSON.stringify(MARKUP)} + c}`);
conform('compare', 'project', '--impl', NAME, '--command', './echo', '--protocol', 'cli', '--against', dartSass,
  '--json', 'results/markup.json');
conform('report', 'results', '--spec', 'page.md', '--out', 'site');

// A second site, with what real compilers make of a function and of a project.
write('colors/spec/red.hrx', `<=> input.scss
@use "sass:color";
a {b: color.channel(#123, "red", $space: rgb)}
<=> output.css
a {
  b: 17;
}
`);
write('bulma.yaml', `format: 1\nprojects: [{name: Bulma, entry: ${JSON.stringify(`${frameworks}/bulma/bulma.sass`)}}]\n`);
for (const [name, command] of Object.entries({grass, sasso, dartSass})) {
  conform('colors/spec', '--command', command, '--json', `real/${name}.json`);
  conform('compare', 'bulma.yaml', '--command', command, '--against', dartSass, '--json', `real/${name}-bulma.json`);
}
conform('report', 'real', '--out', 'real-site');

/**
 * A test in a page of its own, which may raise no error and ask for nothing from outside.
 * @param {string} name
 * @param {(page: Page, open: (file: string) => Promise<void>) => Promise<void>} steps
 */
function scenario(name, steps) {
  test(name, async () => {
    const page = await browser.newPage();
    /** @type {string[]} */
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (!['file:', served].some((it) => request.url().startsWith(it))) faults.push(request.url());
    });
    await steps(page, async (file) => {
      await page.goto(new URL(file, pathToFileURL(`${folder}/site/`)).href);
      await settled(page);
    });
    assert.deepEqual(faults, []);
    await page.close();
  });
}

/** @param {Page} page */
async function settled(page) {
  await page.waitForLoadState();
  await page.waitForSelector('[aria-busy]', {state: 'detached'});
}

/**
 * @param {Page} page
 * @param {string} within
 */
async function listed(page, within = 'main') {
  await settled(page);
  return page.locator(`${within} tbody th a:visible`).allTextContents();
}

for (const width of [1200, 360]) {
  scenario(`two steps say whether grass has color.channel(), at ${width} pixels`, async (page, open) => {
    await page.setViewportSize({width, height: 700});
    await open('../real-site/index.html');
    await page.getByLabel('Look up a feature').fill('color.channel');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/features.html?**');
    const row = page.locator('.features tbody tr:visible', {has: page.getByRole('link', {name: 'color.channel()', exact: true})});
    assert.match(await row.locator('[data-compiler=grass]').innerText(), /no/);
    assert.match(await row.locator('[data-compiler=sasso]').innerText(), /yes/);
    assert.equal(await page.locator('.features tbody tr:visible', {hasText: '@use'}).count(), 0);
    await row.locator('[data-compiler=grass]').click();
    assert.deepEqual(await listed(page), ['spec/red']);
  });

  scenario(`two steps say whether sasso compiles Bulma, at ${width} pixels`, async (page, open) => {
    await page.setViewportSize({width, height: 700});
    await open('../real-site/index.html');
    await page.getByRole('link', {name: 'Bulma on sasso: fail'}).click();
    assert.match(await page.locator('.answer:target').innerText(), /Bulma[^]*fails[^]*Error/);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  });
}

scenario('the front page leads to a failing case, its rule, and back', async (page, open) => {
  await open('index.html');
  await page.getByRole('link', {name: 'Cases', exact: true}).click();
  await page.locator('section:has(#sass) tr', {hasText: 'media'}).locator('a[href*="status=failing"]').click();
  assert.deepEqual(await listed(page), ['cases/media/logic/negation']);
  await page.locator('tbody a:visible').press('Enter');
  assert.equal(await page.locator('.input').textContent(), 'not (a)');
  const answer = page.locator('[data-compiler=grass]');
  assert.equal(await answer.locator('del').textContent(), '-reject\n');
  assert.equal(await answer.locator('ins').textContent(), '+accept\n');
  assert.match(await answer.locator('.command').innerText(), /^sass-conform run .*--case cases\/media\/logic\/negation/);
  await page.locator('#rule a').click();
  const rule = page.locator('.production:target');
  assert.match(await rule.locator('svg').textContent() ?? '', /not[^]*MediaOrInterp/);
  await rule.getByRole('link', {name: '2 cases'}).click();
  assert.deepEqual(await listed(page), ['cases/media/logic/negation', 'cases/media/logic/negation']);
});

scenario('an invalid input says what the spec has against it', async (page, open) => {
  await open('case.html?id=cases/supports/mixed');
  assert.match(await page.locator('#objection').innerText(), /stops at 1:\d+: /);
  await open('case.html?id=cases/media/logic/type');
  assert.equal(await page.locator('#objection').count(), 0);
});

scenario('the keyboard alone leads to a failing case, under any path of a server', async (page) => {
  /** @param {string} selector */
  async function tabTo(selector) {
    await settled(page);
    for (let presses = 0; !await page.locator(`${selector}:focus`).count(); presses++) {
      assert.ok(presses < 40, `${selector} is out of reach`);
      await page.keyboard.press('Tab');
    }
  }
  await page.goto(`${served}index.html`);
  for (const [selector, next] of [['.cards a[href*="group=ours&compiler=grass"]', 'cases'], ['.list a', 'case']]) {
    await tabTo(selector);
    await page.keyboard.press('Enter');
    await page.waitForURL(`**/some/path/${next}.html?**`);
  }
  await tabTo('.answer summary');
  await page.keyboard.press('Enter');
  assert.ok(await page.getByRole('heading', {name: 'Actual'}).isVisible());
});

scenario('a large area is broken down by folder', async (page, open) => {
  await open('cases.html?group=official&area=large');
  await page.locator('.folders tr', {hasText: 'some/'}).getByRole('link', {name: '98.3%'}).click();
  assert.deepEqual(await listed(page), ['spec/large/some/0']);
  await page.locator('#count').getByRole('link', {name: 'large'}).click();
  await page.waitForURL(/folder=spec\/large$/);
  assert.deepEqual(await listed(page), ['spec/large/some/0']);
});

scenario('search and filters are kept in the URL', async (page, open) => {
  await open('cases.html');
  assert.equal(await page.locator('#count').innerText(), '130 cases');
  await page.locator('[name=group]').selectOption('official');
  await page.locator('[name=area]').selectOption('area');
  await page.locator('[name=status]').selectOption('pass');
  assert.deepEqual(await listed(page), ['spec/area/mends', 'spec/area/stays']);
  await page.getByLabel('Search').fill('NEEDLE');
  assert.deepEqual(await listed(page), ['spec/area/stays']);
  assert.equal(new URL(page.url()).search, '?q=NEEDLE&group=official&area=area&status=pass');
  await page.reload();
  assert.deepEqual(await listed(page), ['spec/area/stays']);
});

scenario('two runs are compared', async (page, open) => {
  await open('index.html');
  await page.getByRole('link', {name: '1 newly failing, 1 newly passing'}).click();
  assert.deepEqual(await listed(page, '[aria-label="Newly failing"]'), ['spec/area/breaks']);
  assert.deepEqual(await listed(page, '[aria-label="Newly passing"]'), ['spec/area/mends']);
  const [from, to] = await Promise.all(['from', 'to'].map((it) => page.inputValue(`[name=${it}]`)));
  await page.selectOption('[name=from]', to);
  await page.selectOption('[name=to]', from);
  assert.deepEqual(await listed(page, '[aria-label="Newly failing"]'), ['spec/area/mends']);
});

const MARKUP_CASE = `case.html?${new URLSearchParams({id: `spec/area/${NAME}`})}`;
const PAGES = ['index.html', 'cases.html', 'cases.html?group=official', MARKUP_CASE, 'history.html', 'compare.html', 'features.html',
  'of/img-src-x-id-injected-amp.html', 'spec/index.html', 'spec/page.html'];

scenario('a case full of markup stays text', async (page, open) => {
  for (const file of [...PAGES, 'badges/img-src-x-id-injected-amp.svg']) {
    await open(file);
    assert.equal(await page.locator('#injected, img[src=x], [href^=javascript]').count(), 0, file);
    const text = await page.evaluate(() => document.documentElement.textContent);
    assert.ok(text?.includes(file === 'spec/page.html' ? '<b id=injected>' : NAME), file);
  }
  await open(MARKUP_CASE);
  assert.equal(await page.locator('.input').textContent(), MARKUP);
  assert.ok((await page.locator('ins').textContent())?.includes(MARKUP));
});

scenario('no page is wider than a phone', async (page, open) => {
  await page.setViewportSize({width: 360, height: 700});
  for (const file of [...PAGES, 'spec/media.html']) {
    await open(file);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, file);
  }
});

scenario('a link to what is gone says so', async (page, open) => {
  await open('case.html?id=gone');
  assert.match(await page.getByRole('alert').innerText(), /no case “gone”/);
  await open('compare.html?from=gone');
  assert.match(await page.getByRole('alert').innerText(), /no run “gone”/);
});
