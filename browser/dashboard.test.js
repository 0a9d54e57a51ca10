// The dashboard as people use it, from files, in headless Chromium. Run with `make check-dashboard`.
import assert from 'node:assert/strict';
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {after, test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {chromium} from 'playwright-core';

/** @import {Page} from 'playwright-core' */

const MARKUP = `</script></pre></title><img src=x onerror="document.title='ran'"><b id=injected>&amp;"'`;
const NAME = '<img src=x id=injected>|"&amp;';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'dashboard é '));
const grass = path.resolve(process.env.GRASS ?? '');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], {encoding: 'utf8'}).trim(),
});
after(async () => {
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
runEcho('2020-01-01', {breaks: ['a', 'a'], mends: ['b', 'x'], stays: ['needle', 'needle'], [NAME]: [MARKUP, 'x']});
runEcho('2020-01-02', {breaks: ['a', 'x'], mends: ['b', 'b']});
// The first expectation is wrong on purpose, so that the case fails whatever grass comes to fix.
write('cases/media/logic.yaml', `subject: media-query
cases:
  - {name: negation, input: 'not (a)', about: MediaNot, sass: reject, css: accept}
  - {name: type, input: screen, sass: accept, css: accept}
`);
conform('cases', '--command', grass, '--json', 'results/grass.json');
write('page.md', `# Markup\n\n${MARKUP} [link](javascript:alert(1))\n\n<x><pre>\n**Odd** ::= '\\<b id=injected>'\n</pre></x>\n`);
conform('report', 'results', '--spec', 'page.md', '--out', 'site');

/**
 * A test in a page of its own, which may raise no error and ask for nothing but files.
 * @param {string} name
 * @param {(page: Page, open: (file: string) => Promise<void>) => Promise<void>} steps
 */
function scenario(name, steps) {
  test(name, async () => {
    const page = await browser.newPage();
    /** @type {string[]} */
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().startsWith('file:') || faults.push(request.url()));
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
  return page.locator(`${within} tbody th a`).allTextContents();
}

scenario('the front page leads to a failing case, its rule, and back', async (page, open) => {
  await open('index.html');
  await page.locator('section:has(#sass) tr', {hasText: 'media'}).getByRole('link', {name: '50.0%'}).click();
  assert.deepEqual(await listed(page), ['cases/media/logic/negation']);
  await page.locator('tbody a').press('Enter');
  assert.equal(await page.locator('.input').textContent(), 'not (a)');
  const answer = page.locator('[data-compiler=grass]');
  assert.equal(await answer.locator('del').textContent(), '-reject\n');
  assert.equal(await answer.locator('ins').textContent(), '+accept\n');
  assert.match(await answer.locator('.command').innerText(), /^sass-conform run .*--case cases\/media\/logic\/negation/);
  await page.locator('#rule a').click();
  const rule = page.locator('.production:target');
  assert.match(await rule.locator('svg').textContent() ?? '', /not[^]*MediaOrInterp/);
  await rule.getByRole('link', {name: '1 case'}).click();
  assert.deepEqual(await listed(page), ['cases/media/logic/negation']);
});

scenario('search and filters are kept in the URL', async (page, open) => {
  await open('cases.html');
  assert.equal((await listed(page)).length, 8);
  await page.locator('[name=group]').selectOption('official');
  await page.locator('[name=status]').selectOption('pass');
  assert.deepEqual(await listed(page), ['spec/area/mends', 'spec/area/stays']);
  await page.getByLabel('Search').fill('NEEDLE');
  assert.deepEqual(await listed(page), ['spec/area/stays']);
  assert.equal(new URL(page.url()).search, '?q=NEEDLE&group=official&status=pass');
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
const PAGES = ['index.html', 'cases.html', MARKUP_CASE, 'history.html', 'compare.html', 'spec/index.html', 'spec/page.html'];

scenario('a case full of markup stays text', async (page, open) => {
  for (const file of [...PAGES, 'badges/img-src-x-id-injected-amp.svg']) {
    await open(file);
    assert.equal(await page.locator('#injected, img[src=x], [href^=javascript]').count(), 0, file);
    assert.ok((await page.evaluate(() => document.documentElement.textContent))?.includes(NAME), file);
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
