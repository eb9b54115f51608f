import { isDeepStrictEqual } from 'node:util';
import { findShares } from '../project/find-shares.ts';
import type { Project } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { connectStyleRules } from '../styles/create-style-rules.ts';
import { applyTeamConfig } from './apply-team-config.ts';
import { createModuleRecipe } from './create-module-recipe.ts';
import { createShellRecipe } from './create-shell-recipe.ts';
import { preferTeamRules } from './prefer-team-rules.ts';
import type { Recipe } from './recipe.ts';

export async function createRecipe(project: Project, toolchain: Toolchain): Promise<Recipe> {
  const shares = findShares(project);
  const recipe =
    project.kind === 'shell'
      ? createShellRecipe(project, toolchain, shares)
      : createModuleRecipe(project, toolchain, shares);
  const ownRules = [...(recipe.config.module?.rules ?? [])];
  const config = await applyTeamConfig(recipe.config, toolchain, shares);
  // A team may give back copies of ours.
  const isOurs = (rule: unknown) => ownRules.some((own) => isDeepStrictEqual(own, rule));
  const added = config.module?.rules?.filter((rule) => !isOurs(rule)) ?? [];
  connectStyleRules(config, project, toolchain);
  if (added.length > 0 && config.module?.rules)
    config.module.rules = preferTeamRules(config.module.rules, added);
  return {
    config,
    finish: (compiled) =>
      recipe.finish({ ...compiled, warnings: [...toolchain.warnings, ...compiled.warnings] }),
  };
}
