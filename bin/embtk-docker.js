#!/usr/bin/env node
import { createRequire } from 'node:module';
import { bundleFile, bundleScript } from './bundle-script.js';

const bundle = { exports: {} };
bundleScript().script.runInThisContext()(bundle, bundle.exports, createRequire(bundleFile), bundleFile);

process.exitCode = await bundle.exports.main(process.argv.slice(2));
