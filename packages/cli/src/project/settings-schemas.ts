import { moduleNameSchema } from '@mullion/manifest/internal';
import validRange from 'semver/ranges/valid.js';
import * as v from 'valibot';

// Each message completes the sentence "… but must be", as those of the manifest's schemas do.
const text = v.string('text');

function onlyFields<Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, `The fields are ${Object.keys(entries).join(', ')}.`);
}

function isOrigin(value: string): boolean {
  // The narrow alphabet also keeps the value from ending a directive of the page's policy.
  return /^https?:\/\/[\w.:[\]-]+$/.test(value) && URL.canParse(value);
}

export const originSchema = v.pipe(
  text,
  v.transform((origin) => origin.replace(/\/$/, '')),
  v.check(isOrigin, 'an origin: a scheme and a host with no path, such as https://cdn.example.com'),
  v.transform((origin) => new URL(origin).origin),
);

export const baseSchema = v.pipe(
  text,
  v.regex(/^(?=\/)(\/[\w~%+@-][\w.~%+@-]*)*\/?$/, "the site's path, such as / or /team/app/"),
  v.transform((path) => path.replace(/\/?$/, '/')),
);

/** The manifest takes any text, and a build only what a page can route. */
export const viewPathSchema = v.optional(
  v.pipe(
    text,
    v.regex(
      /^(?=\/)(\/(?![.:])[^/?#*\\\s]+)*\/?$/,
      'a path such as /orders, with no pattern: a view owns all below it',
    ),
  ),
);

const request = v.pipe(
  text,
  v.regex(
    /^!?(@[\w.-]+\/)?\w[\w.-]*(\/\w[\w.-]*)*(\/\*)?$/,
    "a package's name, one of its entries, or all of them, as in @acme/ui/*",
  ),
);
const range = v.pipe(
  text,
  v.check((value) => validRange(value) !== null, 'a version range, such as ^1.0.0'),
);
const common = { entry: v.optional(text), shares: v.optional(v.array(request, 'a list'), []) };

/** The `mullion` key of a module. The manifest's own schema checks the fields that go into a release. */
export const moduleSettingsSchema = onlyFields({
  name: moduleNameSchema,
  shell: v.optional(v.literal(false)),
  load: v.optional(v.picklist(['startup', 'idle', 'on-demand'], 'startup, idle or on-demand')),
  dependsOn: v.optional(v.unknown()),
  requires: v.optional(v.record(text, range, 'an object')),
  views: v.optional(v.unknown()),
  provides: v.optional(v.unknown()),
  ...common,
});

/** The `mullion` key of a shell. */
export const shellSettingsSchema = onlyFields({
  shell: v.literal(true, 'true for a shell, or left out for a module'),
  title: v.optional(text),
  library: v.optional(
    v.pipe(text, v.regex(/^[A-Za-z_$][\w$]*$/, 'the name of a global variable, such as OrderDesk')),
  ),
  manifest: v.optional(
    v.union([v.pipe(text, v.nonEmpty('a URL')), v.literal(false)], "the manifest's URL, or false for none"),
    'manifest.json',
  ),
  allowedOrigins: v.optional(v.array(originSchema, 'a list'), []),
  credentials: v.optional(
    v.array(originSchema, 'a list of origins, such as ["https://modules.example.com"]'),
    [],
  ),
  base: v.optional(baseSchema),
  offline: v.optional(
    v.pipe(
      v.union(
        [v.boolean(), v.strictObject({ megabytes: v.pipe(v.number(), v.gtValue(0, 'a number above 0')) })],
        'true, false, or the most that it may store, such as { "megabytes": 20 }',
      ),
      v.transform((offline) => (offline === true ? { megabytes: 10 } : offline || undefined)),
    ),
  ),
  csp: v.optional(
    v.record(
      v.pipe(text, v.regex(/^[a-z]+(-[a-z]+)*$/, 'the name of a directive, such as frame-src')),
      v.array(
        v.pipe(text, v.regex(/^[^\s;,"<>&]+$/, 'one source, such as https://example.com')),
        'a list of sources',
      ),
      'an object',
    ),
    {},
  ),
  ...common,
});

export type ShellSettings = v.InferOutput<typeof shellSettingsSchema>;
