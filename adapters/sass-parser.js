#!/usr/bin/env node
import {css, sass, scss} from 'sass-parser';
import {serve} from './serve.js';

const parsers = {scss, indented: sass, css};

await serve({name: 'sass-parser', does: 'parse', syntaxes: ['scss', 'indented', 'css']}, ({syntax, text}) => {
  parsers[syntax].parse(text);
});
