#!/usr/bin/env node
import vscode from 'vscode-css-languageservice';
import {serve} from './serve.js';

const [scss, css] = [vscode.getSCSSLanguageService(), vscode.getCSSLanguageService()];

await serve({name: 'vscode-css-languageservice', does: 'parse', syntaxes: ['scss', 'css'], lenient: true}, ({syntax, text}) => {
  const [service, document] = [syntax === 'css' ? css : scss, vscode.TextDocument.create('input', syntax, 1, text)];
  const problems = service.doValidation(document, service.parseStylesheet(document));
  // Its errors of syntax have codes of this form, and its lints do not.
  const error = problems.find(({code}) => /^s?css-/.test(String(code)));
  if (error) throw new Error(String(error.message));
});
