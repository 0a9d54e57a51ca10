// Each adapter's statuses on whole stylesheets are those that a direct call of its parser gives.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {test} from 'node:test';
import {fileURLToPath} from 'node:url';
import {parser as lezer} from '@lezer/sass';
import * as postcss from 'postcss-scss';
import {format} from 'prettier';
import {compileString, Logger} from 'sass';
import * as sassParser from 'sass-parser';
import vscode from 'vscode-css-languageservice';

/**
 * @typedef {import('./serve.js').Syntax} Syntax
 * @typedef {{id: string, input: string, syntax: Syntax, status: string, cause?: string, kind?: string, subject?: string, expected?: {verdict: string}}} Result
 */

/** @param {string} adapter @returns {Result[]} */
function run(adapter) {
  const path = fileURLToPath(new URL(adapter, import.meta.url));
  const words = ['--command', process.execPath, '--cmd-args', JSON.stringify(path), '--protocol', 'lines', '--json', '-'];
  const {stdout, stderr, status} = spawnSync(process.env.SASS_CONFORM ?? 'sass-conform', words, {encoding: 'utf8', maxBuffer: 1 << 28});
  assert.ok(status === 0 || status === 1, stderr);
  return JSON.parse(stdout).results;
}

/** @type {Record<string, (text: string, syntax: Syntax) => unknown>} Each throws to reject. */
const parsers = {
  'postcss-scss.js': (text) => postcss.parse(text),
  'sass-parser.js': (text, syntax) => sassParser[syntax === 'indented' ? 'sass' : syntax].parse(text),
  'prettier.js': (text, parser) => format(text, {parser}),
  'lezer.js'(text, syntax) {
    const tree = lezer.configure({dialect: syntax === 'indented' ? syntax : ''}).parse(text);
    tree.iterate({enter: (node) => assert.ok(!node.type.isError)});
  },
  'vscode.js'(text, syntax) {
    const service = syntax === 'css' ? vscode.getCSSLanguageService() : vscode.getSCSSLanguageService();
    const document = vscode.TextDocument.create('input', syntax, 1, text);
    const problems = service.doValidation(document, service.parseStylesheet(document));
    assert.ok(problems.every(({severity}) => severity !== vscode.DiagnosticSeverity.Error));
  },
};

for (const [adapter, parse] of Object.entries(parsers)) {
  test(adapter, async () => {
    const whole = run(adapter).filter((it) => it.subject === 'stylesheet' && !['skip', 'timeout'].includes(it.cause ?? it.status));
    assert.ok(whole.length > 500);
    const disagreements = [];
    for (const result of whole) {
      const accepts = await (async () => parse(result.input, result.syntax))().then(() => true, () => false);
      const status = result.cause ?? result.status;
      const isSaidToAccept = status !== 'crash' && (status === 'pass') === (result.expected?.verdict === 'accept');
      if (accepts !== isSaidToAccept) disagreements.push(`${result.id} (${result.syntax}): ${status}`);
    }
    assert.deepEqual(disagreements, []);
  });
}

test('sass.js', () => {
  const results = run('sass.js');
  assert.deepEqual(results.filter((it) => !['pass', 'known-failure', 'skip'].includes(it.status)).map((it) => it.id), []);
  const invalid = results.filter((it) => it.subject === 'stylesheet' && it.status === 'pass' && it.expected?.verdict === 'reject');
  assert.ok(invalid.length > 500);
  for (const {id, input, syntax} of invalid) assert.throws(() => compileString(input, {syntax, logger: Logger.silent}), id);
});
