// The line protocol, for every adapter here. docs/parsers.md describes it.
import {readFileSync} from 'node:fs';
import {createInterface} from 'node:readline';

/**
 * @typedef {'scss' | 'indented' | 'css'} Syntax
 * @typedef {{syntax: Syntax, text: string, path: string, load_paths: string[], style: 'expanded' | 'compressed'}} Request
 * @typedef {{name: string, does: 'parse' | 'compile', syntaxes: Syntax[], lenient?: boolean}} Greeting
 * @typedef {{css: string, warnings: string} | void} Acceptance
 */

/** @param {object} message */
function say(message) {
  // JSON must be UTF-8, and a string here may hold half of a character.
  console.log(JSON.stringify(message, (_, value) => typeof value === 'string' ? Buffer.from(value).toString() : value));
}

/**
 * Answers requests until there are no more. `answer` rejects an input by throwing an error,
 * which may have `warnings`.
 * @param {Greeting} greeting Its name is that of a package.
 * @param {(request: Request) => Acceptance | Promise<Acceptance>} answer
 */
export async function serve(greeting, answer) {
  const manifest = new URL(`node_modules/${greeting.name}/package.json`, import.meta.url);
  const {version} = JSON.parse(readFileSync(manifest, 'utf8'));
  say({protocol: 1, version, ...greeting});
  for await (const line of createInterface({input: process.stdin})) {
    try {
      say({verdict: 'accept', ...(await answer(JSON.parse(line)))});
    } catch (error) {
      const isBug = error instanceof TypeError || error instanceof RangeError;
      const message = error instanceof Error && !isBug ? error.message : String(error);
      say({verdict: isBug ? 'crash' : 'reject', error: message, warnings: Object(error).warnings});
    }
  }
}
