#!/usr/bin/env node
import {format} from 'prettier';
import {serve} from './serve.js';

await serve({name: 'prettier', does: 'parse', syntaxes: ['scss', 'css'], lenient: true}, async ({syntax, text}) => {
  await format(text, {parser: syntax});
});
