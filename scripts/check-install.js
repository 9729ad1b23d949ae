// Runs before the compiler when npm prepares this package. For "npm install --global GIT-URL", npm passes --global on
// to its own install of the clone's tools, so there is no compiler, and the failure would not say what to do.
import { existsSync } from 'node:fs';

if (process.env.npm_config_global === 'true' && !existsSync('node_modules/typescript')) {
  console.error('npm cannot compile a package while it installs that globally. Pack it first:');
  console.error('  npm install --global "./$(npm pack --silent --allow-git=all git+URL)"');
  process.exit(1);
}
