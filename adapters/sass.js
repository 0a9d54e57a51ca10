#!/usr/bin/env node
import {pathToFileURL} from 'node:url';
import {compileString} from 'sass';
import {serve} from './serve.js';

await serve({name: 'sass', does: 'compile', syntaxes: ['scss', 'indented', 'css']}, ({syntax, text, path, load_paths, style}) => {
  let warnings = '';
  /** @type {import('sass').Logger} */
  const logger = {
    warn(message, options) {
      warnings += `${options.deprecation ? `DEPRECATION WARNING [${options.deprecationType.id}]` : 'WARNING'}: ${message}\n`;
    },
    debug(message) {
      warnings += `DEBUG: ${message}\n`;
    },
  };
  const options = {syntax, style, logger, url: pathToFileURL(path), loadPaths: load_paths, alertColor: false, verbose: true};
  try {
    return {css: compileString(text, options).css, warnings};
  } catch (error) {
    throw Object.assign(/** @type {Error} */ (error), {warnings});
  }
});
