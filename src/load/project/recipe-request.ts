import type { Place } from '../../base/errors.js';
import type { OptionRequest } from '../recipe/options.js';
import type { Recipe } from '../recipe/recipe.js';
import type { Package } from './project.js';

/** What is asked of one recipe. */
export interface RecipeRequest {
  name: string;
  kind: Package['kind'];
  /** The recipe, and then the manifest's entry that adds to it. */
  layers: Recipe[];
  requests: OptionRequest[];
  /** Where the package is first named. */
  at: Place;
  /** The user's own line that leads to the package, where `at` is in a built-in recipe. */
  wantedAt?: Place;
}
