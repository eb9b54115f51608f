// `npm run api` writes docs/reference/errors.md from these texts, so they are Markdown and link from there.
// This file lies outside src/ to stay out of the package.
export const errorCodes: Record<string, { cause: string; remedy: string }> = {
  ACTIVATION_TIMED_OUT: {
    cause:
      "A module's `register` or `activate` did not finish in time, or the views of its new release did not finish rendering. The limit is 8.5 seconds by default.",
    remedy:
      "Start slow work, such as a request, without awaiting it there. The shell's `timeout` option sets another limit.",
  },
  CANNOT_ROUTE: {
    cause:
      '`routeByPath` names a region that shows all of its views at once, or it was wrapped in another behaviour.',
    remedy:
      'Give the region a kind that shows one view at a time, and put what `routeByPath` returns into `regionBehaviours` as it is.',
  },
  DEPENDENCY_FAILED: {
    cause: 'A module was not started, because one in its `dependsOn` could not be loaded.',
    remedy: 'Mend or roll back that other module. Its error is the `cause`.',
  },
  EVALUATION_FAILED: {
    cause: "A module's script arrived, but threw an error as it first ran.",
    remedy:
      'Roll the release back, and mend the error in `cause`. Move work from the top level of its files into `activate`.',
  },
  FETCH_FAILED: {
    cause:
      'A file of a module did not arrive: its server was unreachable, silent or answered with an error, or the browser refused the file. For a lazy chunk that is being tried again, this is a warning.',
    remedy:
      'Check the network, and retry. If it lasts, run `mullion check --site URL`, which finds missing files and wrong headers, such as those for CORS.',
  },
  ID_CLASH: {
    cause:
      'A warning. Two modules, or a module and the shell, give an element the same id. A label or a link then leads to the first of them.',
    remedy: "Make the id unique, such as with React's `useId`. The message names the id and both modules.",
  },
  INTEGRITY_MISMATCH: {
    cause:
      'A file of a module does not match its hash, so it was not used. It was changed in the site, or by a proxy or CDN.',
    remedy:
      'Run `mullion check --site URL`. Turn off whatever rewrites scripts, or publish the module under a new version.',
  },
  MANIFEST_DENIED: {
    cause:
      'The server answered 401 or 403 for the manifest. The browser forgets its saved copy, and does not fall back on it.',
    remedy:
      "Sign in again. A shell can start that from its catalog's `onDenied`. If the manifest is meant to be public, mend the server's permissions.",
  },
  MANIFEST_UNREACHABLE: {
    cause:
      'The manifest could not be fetched: its server was unreachable, too slow or answered with an error. The page uses the last good manifest, if it has one.',
    remedy: "Check the network, the server, and the address under `manifest` in the shell's package.json.",
  },
  MODULE_FAILED: {
    cause:
      "A module could not be loaded because of an error that has no code of Mullion's. Usually its own code threw it, in `register` or `activate`.",
    remedy: 'Roll the release back, and mend the error in `cause`. The `phase` says which step failed.',
  },
  MODULE_NOT_FOUND: {
    cause: 'Code in the page, or a command, names a module that the catalog or the site does not have.',
    remedy: 'Compare the name with those in the message, or publish the module first.',
  },
  MODULE_UNLOADED: {
    cause: 'A module was unloaded while something was waiting for it to load.',
    remedy:
      'If that was meant, catch the error. Otherwise let the load finish before you call `modules.unload`.',
  },
  NOT_A_SCRIPT: {
    cause:
      "The server sent HTML in place of a module's script. Usually the file is missing, and the server answered with the site's page or a sign-in page.",
    remedy:
      "Check the module's `entry`, and that the file is there. Have the server answer a missing script with 404.",
  },
  NOT_STORED: {
    cause:
      'A warning. A release, or the whole page, could not be stored for use offline; it still works online. If the browser itself refuses a service worker, this is only information.',
    remedy:
      "The message gives the reason. If a release does not fit, raise `offline.megabytes` in the shell's package.json. See [Offline](../guides/offline.md).",
  },
  NO_ELEMENT: {
    cause: '`bootstrap` has no element to show the shell in.',
    remedy: 'Pass `element`, or give an element of the page the id `root`.',
  },
  NO_MODULE: {
    cause:
      'An entry was fetched, but holds nothing that this shell can run. It exports no module, it is not the kind of remote that the manifest says, or a newer Mullion built it.',
    remedy:
      'Export what `defineModule` returns. For [a remote from elsewhere](../guides/other-remotes.md), set the field that the message names, such as `container`, `type`, `expose` or `region`. For a newer build, update the shell.',
  },
  PATH_TAKEN: {
    cause: 'Two views claim the same path. The page logs this, and `mullion check` reports it.',
    remedy: 'Give one of them another `path`.',
  },
  RELEASE_HUNG: {
    cause: 'The page hung or crashed in an earlier visit of this browser, in the code of this release.',
    remedy: 'Roll it back, and look for a loop. The browser tries it again after a day, or on Retry.',
  },
  RELEASE_SUSPECTED: {
    cause:
      'The page hung or crashed twice while this release and others ran, so each gives way to its fallback.',
    remedy: 'Look for a loop in the latest releases. The browser tries them again after a day.',
  },
  RELOAD_NEEDED: {
    cause:
      "Another release of this module has defined custom elements in the page, and a browser can't define them twice.",
    remedy: 'Reload the page.',
  },
  REQUIRES_UNMET: {
    cause:
      'A release needs something that the page does not offer: usually a shared package, such as React, or another version of it. `mullion check` reports this too, and `embedModules` throws it in a page with a React before 19.',
    remedy:
      "Build the module against the shell's versions, or first publish a shell that shares what it needs. For a remote from elsewhere, the message says what to bundle or share.",
  },
  SOURCE_REFUSED: {
    cause:
      "A module's address is not HTTP, or is on an origin that the shell does not allow; `mullion check` reports both. Or a remote runs text as code, which the page's Content-Security-Policy forbids.",
    remedy:
      "Mend the `entry`, or add the origin to the shell's `allowedOrigins` and publish the shell. Build a remote without `getPublicPath` and without an `eval` devtool.",
  },
  UPGRADE_WAITING: {
    cause:
      "Only information. A module's update or removal is waiting, because the user would lose work, is in the middle of a gesture, or must reload, or because the module holds it back.",
    remedy:
      'Usually nothing. If updates wait too long, call `useUnsavedWork` in the view that the message names. See [Live upgrades](../guides/live-upgrades.md).',
  },
};
