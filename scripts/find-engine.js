// Looks for an engine as the product does. Prints its address, or why there is none.
// Status 0: one answers. 1: there is none. 3: the user has chosen one, and it does not answer.
import { endpointsToTry } from '../dist/run/engine/endpoints.js';
import { connectEngine } from '../dist/run/engine/engine.js';

let chosen = true;
try {
  ({ chosen } = endpointsToTry(process.env));
  console.log((await connectEngine()).connection.address);
} catch (error) {
  console.log(error.message);
  process.exitCode = chosen ? 3 : 1;
}
