import { checkoutsOf } from '../../plan/stage.js';
import { planProject } from '../../plan/plan.js';
import { loadProduct } from '../../load/project/load.js';
import type { Project } from '../../load/project/project.js';
import { lockBeside } from '../../load/recipe/lock-file.js';
import type { Checkout } from '../../load/recipe/source.js';
import { isSharedLockWritable } from './write-lock.js';

/**
 * The lock of the first product that this variant extends and that needs the same pin. A new pin is written there, so
 * that both manifests use the same one, whichever is built first.
 */
export function productLock({ family }: Project, needs: (product: Project) => boolean): string | undefined {
  const found = family.products.find((file) => {
    const product = isSharedLockWritable(lockBeside(file)) ? loadProduct(file) : undefined;
    return product !== undefined && needs(product);
  });
  return found && lockBeside(found);
}

export function productLockFor(project: Project, isSame: (checkout: Checkout) => boolean): string | undefined {
  return productLock(project, (product) => checkoutsOf(planProject(product).stages).some(isSame));
}
