import { refine, refuse, type Shape } from '../../base/yaml/shape.js';
import { type Recipe, recipeShape } from './recipe.js';

const labels = ['format', 'description', 'license', 'homepage', 'cpe', 'version', 'buildroot'];

/** A recipe.yaml. Unlike a manifest's entry it adds to no other recipe, so it must say what to build. */
export const recipeFileShape: Shape<Recipe> = {
  schema: recipeShape.schema,
  read(node, problems) {
    const before = problems.length;
    const remedy = 'Add lines such as "source: ./src" and "build: make", or remove the file.';
    return refine(recipeShape, (recipe, at) =>
      problems.length === before && Object.keys(recipe).every((key) => labels.includes(key))
        ? refuse(problems, at, `this file says nothing about what to build. ${remedy}`)
        : recipe,
    ).read(node, problems);
  },
};
