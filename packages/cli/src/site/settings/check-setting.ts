import { CliError } from '../../cli-error.ts';

interface Rule {
  /** Completes "must be". */
  readonly wanted: string;
  /** Whether a module's own value counts. */
  readonly isForModules?: boolean;
  test(value: unknown): boolean;
}

const isAddress = (value: unknown) =>
  typeof value === 'string' &&
  !/\s/.test(value) &&
  /^https?:$/.test(URL.parse(value, 'https://site.invalid')?.protocol ?? '');

/** The settings that Mullion itself reads. */
const rules: Record<string, Rule> = {
  pollSeconds: { wanted: 'a number, 0 or more', test: (value) => typeof value === 'number' && value >= 0 },
  monitor: {
    wanted: "the URL or path of a monitor's intake, such as /health, or false for none",
    isForModules: true,
    test: (value) => value === false || isAddress(value),
  },
  sourceMaps: {
    wanted: '"private" or "public"',
    isForModules: true,
    test: (value) => value === 'private' || value === 'public',
  },
  previews: { wanted: 'true or false', test: (value) => typeof value === 'boolean' },
  startupBudgetKb: { wanted: 'a number above 0', test: (value) => typeof value === 'number' && value > 0 },
};

/** Refuses a value that Mullion could not use, and warns of a key that looks like a slip. `name` is the module's. */
export function checkSetting(key: string, value: unknown, name?: string): string[] {
  const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
  if (!rule) return findSlip(key, name) ?? [];
  if (name !== undefined && !rule.isForModules)
    throw new CliError('INVALID_SETTING', `${key} is a setting of the whole site. Leave out '${name}'.`);
  if (rule.test(value)) return [];
  throw new CliError(
    'INVALID_SETTING',
    `settings.${key} must be ${rule.wanted}, and ${JSON.stringify(value).slice(0, 60)} is not.`,
  );
}

function findSlip(key: string, name = 'NAME'): string[] | undefined {
  const advise = (advice: string) => [`Mullion does not read a setting '${key}'; only modules do. ${advice}`];
  if (key === 'load') return advise(`To change when a module loads, use 'mullion set ${name} --load WHEN'.`);
  if (key === 'enabled') return advise("To switch a module, use 'mullion disable' or 'mullion enable'.");
  const simplify = (text: string) => text.toLowerCase().replace(/[^a-z]|(s|kb)$/g, '');
  const meant = Object.keys(rules).find((known) => simplify(known) === simplify(key));
  return meant === undefined ? undefined : advise(`Did you mean ${meant}?`);
}
