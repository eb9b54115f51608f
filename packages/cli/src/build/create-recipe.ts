import type { Project } from '../project/read-project.ts';
import { createModuleRecipe } from './create-module-recipe.ts';
import { createShellRecipe } from './create-shell-recipe.ts';
import type { Mode } from './create-webpack-config.ts';
import type { Recipe } from './recipe.ts';

export function createRecipe(project: Project, mode: Mode): Recipe {
  return project.kind === 'shell' ? createShellRecipe(project, mode) : createModuleRecipe(project, mode);
}
