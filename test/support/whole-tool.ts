import { append, readOrders } from '../../maintain/release/journal.js';

/** Tells `npm run test:release` that stage keys do not speak for the running test: any change to the tool runs it again. */
export function dependsOnWholeTool(): void {
  const orders = readOrders();
  if (orders) append(orders, { kind: 'whole-tool' });
}
