#!/usr/bin/env node
import {parse} from 'postcss-scss';
import {serve} from './serve.js';

await serve({name: 'postcss-scss', does: 'parse', syntaxes: ['scss', 'css'], lenient: true}, ({text}) => {
  parse(text);
});
