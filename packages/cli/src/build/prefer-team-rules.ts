import type { ModuleOptions, RuleSetRule } from 'webpack';
import { queryWith, scriptFile } from '../sources/file-kinds.ts';

type Rules = NonNullable<ModuleOptions['rules']>;

const effects =
  'type use loader options parser generator resolve sideEffects layer extractSourceMap threads rules oneOf'.split(
    ' ',
  );
/** An import with one of these says itself what it wants. */
const ownQuery = queryWith('raw', 'url', 'inline', 'no-inline', 'react', 'worker', 'sharedworker', 'init');

const isRule = (rule: Rules[number]): rule is RuleSetRule => typeof rule === 'object' && rule !== null;
const childrenOf = ({ rules = [], oneOf = [] }: RuleSetRule) => [...rules, ...oneOf].filter(isRule);
const conditionsOf = (rule: RuleSetRule): RuleSetRule =>
  Object.fromEntries(Object.entries(rule).filter(([key]) => !effects.includes(key)));
const hasType = ({ type }: RuleSetRule) => type !== undefined;
const handlesFiles = (rule: RuleSetRule) =>
  hasType(rule) || Boolean(!rule.enforce && (rule.use ?? rule.loader));

/**
 * webpack applies every rule that matches a file. This makes ours give way to the rules that a team has added.
 * Ours are the lists of `oneOf`.
 */
export function preferTeamRules(rules: Rules, added: Rules): Rules {
  const theirs = rules
    .filter(isRule)
    .filter((rule) => added.includes(rule))
    .map(spareQueries);
  return rules.filter(isRule).map((rule) => {
    if (added.includes(rule)) return spareQueries(rule);
    if (!rule.oneOf) return rule;
    return {
      oneOf: [
        // What a loader makes of a script is a script still, and may need our transpiler and React Refresh.
        { test: scriptFile, resourceQuery: { not: [ownQuery] }, rules: [unless(theirs, hasType, rule)] },
        unless(theirs, handlesFiles, rule),
      ],
    };
  });
}

/** `ours`, for the imports that none of these rules takes. */
function unless(rules: RuleSetRule[], takes: (rule: RuleSetRule) => boolean, ours: RuleSetRule): RuleSetRule {
  return rules.reduceRight((rest, rule) => {
    if (takes(rule)) return { oneOf: [conditionsOf(rule), rest] };
    const inner = unless(childrenOf(rule), takes, rest);
    return inner === rest ? rest : { oneOf: [{ ...conditionsOf(rule), rules: [inner] }, rest] };
  }, ours);
}

/** Keeps a rule that names no query from `?raw` and its like. Only one that gives an address has a say in `url()`. */
function spareQueries(rule: RuleSetRule): RuleSetRule {
  if (rule.resourceQuery !== undefined) return rule;
  if (!handlesFiles(rule)) {
    const { rules, oneOf } = rule;
    return {
      ...rule,
      rules: rules?.filter(isRule).map(spareQueries),
      oneOf: oneOf?.filter(isRule).map(spareQueries),
    };
  }
  return /^asset(\/resource|\/inline)?$/.test(rule.type ?? '')
    ? { ...rule, resourceQuery: { or: [queryWith('asset'), { not: [ownQuery] }] } }
    : { ...rule, resourceQuery: { not: [ownQuery] }, dependency: rule.dependency ?? { not: ['url'] } };
}
