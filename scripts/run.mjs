// Runs a TypeScript tool of the checkout: node scripts/run.mjs FILE [arguments].
import { createRequire, Module } from 'node:module';
import { dirname, resolve } from 'node:path';
import { buildSync } from 'esbuild';

process.argv.splice(1, 1);
const file = resolve(process.argv[1]);
const options = { bundle: true, platform: 'node', format: 'cjs', packages: 'external', write: false };
const [{ text }] = buildSync({ ...options, target: 'es2022', entryPoints: [file] }).outputFiles;
const run = new Function('require', 'module', '__dirname', text);
run(createRequire(file), new Module(file), dirname(file));
