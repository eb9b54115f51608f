// `npm run api` writes docs/reference/errors.md from these texts, so they are Markdown and link from there.
// This file lies outside src/ to stay out of the package.
export const errorCodes: Record<string, { cause: string; remedy: string }> = {
  DEPENDENCY_CYCLE: {
    cause: 'Modules depend on each other in a circle. They are skipped, with those that depend on them.',
    remedy: 'The message shows the path. Take one of its steps out of `dependsOn`.',
  },
  DEPENDENCY_MISSING: {
    cause:
      'A module depends on one that is missing, refused or switched off, so it is skipped. `mullion check` also reports this for a fallback.',
    remedy:
      'Publish, mend or enable that module, or take it out of `dependsOn`. If it is bundled in the shell, name it under `shell.bundles` in the manifest.',
  },
  ENTRY_INVALID: {
    cause:
      "A module's entry lacks a field or has a wrong value. The page skips that entry, and commands refuse to release that module.",
    remedy:
      'Mend the field that the message or `mullion check` names, or take the entry out with `mullion remove`.',
  },
  FIELD_UNKNOWN: {
    cause:
      'A warning. The manifest has a field that this Mullion does not know. It is kept, and has no effect.',
    remedy:
      'If it is misspelt, use the name that the message suggests. Values of your own belong under `settings`.',
  },
  MANIFEST_EMPTY: {
    cause: 'The manifest holds nothing, or only white space.',
    remedy: "Upload it again, or restore the latest copy from the site's `history/`.",
  },
  MANIFEST_ENCODING: {
    cause:
      'The manifest has bytes that are not valid UTF-8 or UTF-16, as when an editor saves it in an older encoding.',
    remedy: 'Save it as UTF-8, and check the letter at the line and column in the message.',
  },
  MANIFEST_INVALID: {
    cause:
      'The manifest is JSON of the wrong shape: it is not an object, or one of its own fields, such as `modules`, is missing or wrong.',
    remedy: 'Mend the field that the message names. [Manifest](manifest.md) shows the shape.',
  },
  MANIFEST_IS_HTML: {
    cause:
      "HTML came in place of the manifest. Usually the server answered with the site's page, an error page or a sign-in page.",
    remedy:
      'Check that the manifest is at the address that the shell asks for. Have the server answer 404 for a missing file, and 401 for a user who is not signed in.',
  },
  MANIFEST_SYNTAX: {
    cause:
      'The manifest is not JSON, even with comments and trailing commas allowed, or it is nested too deeply.',
    remedy:
      "Mend it at the line and column in the message, or flatten the deep value. The site's `history/` has earlier copies.",
  },
  MANIFEST_TOO_LARGE: {
    cause: 'The manifest has more than 5 MB, or more than 5,000 modules.',
    remedy:
      'Move large `settings` into files that the modules fetch, and remove the modules that are no longer used.',
  },
  MANIFEST_TOO_NEW: {
    cause: "The manifest's `formatVersion` is higher than this shell or CLI can read.",
    remedy:
      'Update Mullion in the project that runs the command, or publish a shell that is built with a newer Mullion.',
  },
  MODULE_REPEATED: {
    cause:
      'Two entries have the same name, and the later one is refused. `host.add` throws this for a name that a catalog already has.',
    remedy: 'Rename or delete one of them.',
  },
};
