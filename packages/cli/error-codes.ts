// `npm run api` writes docs/reference/errors.md from these texts, so they are Markdown and link from there.
// This file lies outside src/ to stay out of the package.
export const errorCodes: Record<string, { cause: string; remedy: string }> = {
  ADDRESS_MISREAD: {
    cause:
      '`check` found a `+` in an `entry` of a site in a bucket. S3 reads that as a space, so browsers would not get the file.',
    remedy: 'Write `%2B` in its place, or publish that release again.',
  },
  BUCKET_FAILED: {
    cause: "A request to the S3 bucket failed. The message names the operation and the store's answer.",
    remedy:
      'Check that the bucket exists, and check `AWS_ENDPOINT_URL`, `AWS_REGION` and the keys. If access is denied, grant the right that the message names.',
  },
  BUILD_DAMAGED: {
    cause:
      "A build's folder does not match its own record: a file is missing, has changed or was added afterwards.",
    remedy:
      'Build again, and publish the folder untouched. To add a file to a release, import it from the code.',
  },
  BUILD_FAILED: {
    cause:
      "The project's code, styles or `src/index.html` could not be compiled. In Mullion's own repository, it can also mean that the packages could not be assembled.",
    remedy: 'Mend the errors that are printed, and run the command again.',
  },
  BUILD_INVALID: {
    cause:
      "A build's `release.json` or `mf-manifest.json` is not valid. Or another bundler's build has a file with a name that a site can't take.",
    remedy: 'Build again, or rename the file that the message names.',
  },
  BUILD_NOT_ADDED: {
    cause:
      '`scan` skipped a folder in `modules/`: its module was removed, it is a shell, or its name is not allowed. This shows only as a warning that starts with "Not added", without the code.',
    remedy:
      'Release a shell or a removed module with `mullion publish`. Name a folder with letters, digits and `. _ + -`.',
  },
  BUILD_NOT_FOUND: {
    cause: 'The folder to publish holds no build, or the site in `--from` does not have that release.',
    remedy:
      'Name the folder that `mullion build` wrote, or one from another bundler with an `mf-manifest.json` or a `remoteEntry.js`. For `NAME@VERSION`, check `--from` and the version.',
  },
  CACHED_TOO_LONG: {
    cause:
      '`check` found that the page, the manifest or the service worker may be cached, so a release or a rollback would not reach everyone.',
    remedy: 'Send `Cache-Control: no-cache, no-transform` for that file.',
  },
  CANARY_NOT_COMPARABLE: {
    cause:
      '`rollout` could never tell the canary from the live release: one has no version, both have the same, the canary is at 100 %, or the module is switched off.',
    remedy: 'Mend what the message names, or decide yourself with `mullion promote` or `mullion rollback`.',
  },
  CANARY_REQUIRES_UNMET: {
    cause:
      "A module's canary needs a shared package, or a version of one, that the live shell does not offer.",
    remedy: 'End the canary with `mullion rollback NAME`, or publish a shell that shares what it needs.',
  },
  CANNOT_LISTEN: {
    cause:
      "The server could not listen on this host and port. The address may not be this machine's, or the port may need more rights.",
    remedy: 'Choose another `--host` or `--port`.',
  },
  CONTRACT_BROKEN: {
    cause:
      'Two releases that a page may run together disagree on the type of an event, a command, a service or a collection.',
    remedy:
      'Keep the field that the message names, or publish both sides in one command. `--break-contracts` overrides the refusal.',
  },
  CORS_MISSING: {
    cause: '`check` found a file on another origin whose server does not let the page read it.',
    remedy: "Have that server send `Access-Control-Allow-Origin`, with the page's origin or `*`.",
  },
  DATA_FAILED: {
    cause: '`monitor` could not read or write the file in `--data`.',
    remedy: 'Name a file in a folder that the monitor may write to, on a disk with room.',
  },
  DATA_IN_USE: {
    cause: 'Another monitor is running with the same file in `--data`.',
    remedy: 'Stop that monitor, or give each its own file.',
  },
  DATA_TOO_NEW: {
    cause: 'The file in `--data` has a newer format than this `monitor` knows. The file is unchanged.',
    remedy: 'Update Mullion, or name another file.',
  },
  ENTRY_FOREIGN: {
    cause:
      'A build from `mullion build` was published under a name whose entry has `container` or `expose`. Those are for a remote from another bundler.',
    remedy: 'Use another name, or first take the entry out with `mullion remove`.',
  },
  ERROR_CACHED: {
    cause:
      "`check` found that the server's answer for a missing script may be cached for more than a minute. A release that is asked for too early would stay missing.",
    remedy: 'Send `Cache-Control: no-cache` with errors, even under `modules/` and `shell/`.',
  },
  EXPOSE_NEEDED: {
    cause:
      "Another bundler's build exposes nothing, exposes several things, does not expose what `--expose` names, or does not show what it exposes.",
    remedy:
      'Pass one of the names in the message as `--expose`, or else a key of `exposes` in its federation plugin. If it has none, add one.',
  },
  FAILED: {
    cause: 'A command ended with an error that has no code of its own.',
    remedy:
      'Read the message. If it names nothing that you can mend, report it as a fault in Mullion, with the command that you ran.',
  },
  FILE_TOO_LARGE: {
    cause: "A file is larger than a command will read. `check` reads at most 16 MB of a site's page.",
    remedy: 'Check that `--site` is the address of the page, and not of a download.',
  },
  FLAG_NOT_FOR_BUILD: {
    cause:
      "`publish` got a flag that describes another bundler's build, such as `--name` or `--region`, together with a build of Mullion's or with `--from`. Or it got `--container` for a build that has an `mf-manifest.json`.",
    remedy: "Drop the flag. To change a build of Mullion's, edit its package.json and build again.",
  },
  FOLDER_FAILED: {
    cause:
      "A file in the site's folder could not be read, written or deleted. The message gives the system's reason, such as a full disk.",
    remedy:
      "Mend that reason. If access is denied, put each publisher in the site's group, and let the group read and write all of it.",
  },
  FOLDER_NOT_EMPTY: {
    cause:
      'The folder for `create` or `demo --out` already holds files, or is itself a file. It was left alone.',
    remedy: 'Name a new or empty folder.',
  },
  HEALTH_UNREADABLE: {
    cause:
      'The monitor or Prometheus did not answer, or answered with something other than counts. `rollout` keeps trying until `--max-time`.',
    remedy: "Check that it runs. `--monitor` takes the monitor's admin URL, not its intake.",
  },
  INVALID_CONFIG: {
    cause:
      "The project's `mullion.config` or PostCSS config can't be used. It fails to run, exists twice or exports no object, or its `webpack` function makes a change that Mullion or webpack refuses.",
    remedy:
      'Make the change that the message asks for. [Your own stack](../guides/stacks.md) describes the config file.',
  },
  INVALID_DAYS: {
    cause: '`prune` got a `--days` that is not 0 or more, or a `--history` that is lower than `--days`.',
    remedy: 'Give `--days` a number from 0 up, and `--history` at least the same.',
  },
  INVALID_HOST: {
    cause: '`--host` is empty, as when a shell variable is not set.',
    remedy: 'Name an address, such as `127.0.0.1`, or drop the flag.',
  },
  INVALID_NAME: {
    cause: "`create` names a project after its folder, and this folder's name has no Latin letter or digit.",
    remedy: 'Choose a folder name such as `tally`.',
  },
  INVALID_PACKAGE: {
    cause:
      "The project's package.json can't be read, or has no `mullion` object. `update` also gives this where there is no package.json.",
    remedy:
      'Run the command in the folder of a module or a shell. Make its package.json valid JSON in UTF-8, without a byte-order mark and with a `mullion` object.',
  },
  INVALID_PERCENT: {
    cause: 'The value of `--canary` is not a percentage.',
    remedy: 'Give a number from 0 to 100.',
  },
  INVALID_PORT: {
    cause: 'The port is not a whole number from 0 to 65535.',
    remedy: 'Give such a number. 0 picks a free port.',
  },
  INVALID_RELEASE: {
    cause: "`publish --from` did not get a release's name and version.",
    remedy: 'Write the release as `NAME@VERSION`, such as `math@1.2.0`.',
  },
  INVALID_SETTING: {
    cause:
      "A flag, or a field in package.json or `mullion.config`, or one of the manifest's `settings`, is missing, is unknown, has a wrong value or conflicts with another.",
    remedy: 'The message names the setting and the rule. [Commands](commands.md) lists the settings.',
  },
  INVALID_SETUP: {
    cause: 'The script in `--setup` does not exist, fails to run, or does not export a function.',
    remedy: "Check the path, and make the set-up function the script's default export.",
  },
  INVALID_SITE: {
    cause:
      "The site's address is not one that this command can use. It may be empty, a file or malformed, or a URL where the site's own storage is needed.",
    remedy:
      'Name a folder or `s3://bucket/prefix`. Where a URL is allowed, as for `check` and `dev`, write it in full.',
  },
  INVALID_SOURCE: {
    cause:
      "`update` can't use a source. It is no npm package, `npm pack` failed on it, or it has a dependency such as `workspace:^` that holds only in its own repository.",
    remedy:
      'Name a tarball, a folder with a package.json, or a `git+` URL. For a package in a pnpm workspace, name a tarball from `pnpm pack`.',
  },
  INVALID_USAGE: {
    cause: 'The command line has an unknown command or flag, or an argument is missing or wrong.',
    remedy: 'Run the command with `--help`.',
  },
  INVALID_VENDOR: {
    cause:
      'The packages that come with Mullion, in its `vendor/` folder, are damaged or are from a newer Mullion than this CLI.',
    remedy: 'Install the `mullion` package afresh, and run the command with it.',
  },
  LOG_DAMAGED: {
    cause:
      "A file in the site's `.log/site/` can't be read, or a newer Mullion wrote it. If it is `freezes.json`, the site counts as frozen.",
    remedy:
      'Update the CLI, or restore the file. Deleting `freezes.json` ends any freeze, and takes past ones out of `history`.',
  },
  MANIFEST_CONTENDED: {
    cause: 'Others changed the manifest each time that this command tried to, so it gave up.',
    remedy: 'Run it again. If that keeps happening, look for a job that rewrites the manifest without pause.',
  },
  MAY_BE_REWRITTEN: {
    cause:
      'A warning from `check`. A file is served without `no-transform`, so a CDN or proxy may rewrite it, and browsers would then refuse it.',
    remedy: 'Add `no-transform` to its `Cache-Control`.',
  },
  MISSING_NOT_404: {
    cause:
      "A warning from `check`. The server answers a request for a missing script as if it had succeeded, usually with the site's page.",
    remedy: 'Have it answer a missing script with 404.',
  },
  MISSING_PACKAGE: {
    cause: 'A package that was given to `update` needs an `@mullion/` package that the project lacks.',
    remedy: "Name that package's tarball or folder in the same command.",
  },
  NAME_NEEDED: {
    cause:
      "The folder to publish is another bundler's build, and the command does not say which module, version or container it is.",
    remedy:
      'Pass `--name` and `--release`, and `--region` for a view. Without an `mf-manifest.json`, pass `--container` too.',
  },
  NAME_NOT_PORTABLE: {
    cause:
      "A name or version differs only in case from one in the site, or can't be a folder's name on Windows. Or a file that is bound for a bucket has a `+` in its name.",
    remedy: 'Choose another name or version, or have the bundler name the file otherwise.',
  },
  NAME_RESERVED: {
    cause: "A module is named `shell`, which in commands stands for the site's shell.",
    remedy: 'Give the module another name.',
  },
  NAME_TAKEN: {
    cause:
      "The site has a module of this name from another package, going by the `name` in package.json. It may be another team's.",
    remedy: 'Give your module another name. If you mean to replace that one, pass `--take-over`.',
  },
  NOT_A_SHELL: {
    cause: '`--allow-origin` or `--base` was given to the build of a module. Only a shell has those.',
    remedy: "Drop the flag, or run the command in the shell's folder.",
  },
  NO_STACK: {
    cause: '`trace` got no stack: its input is a terminal, has no frame, or has more than 200 kB.',
    remedy: "Save the error's stack in a file, and run `mullion trace --site SITE < FILE`.",
  },
  NOT_CACHED: {
    cause: "A warning from `check`. A release's file is cached for less than a day, though it never changes.",
    remedy: 'Send `Cache-Control: max-age=31536000, immutable, no-transform` for the files of releases.',
  },
  NOT_CHECKED: {
    cause:
      'A warning from `check`. A release lies outside the site and was not checked, or has no `release.json`, so only its entry was.',
    remedy:
      "For a release on another origin, run `check` with the site's URL. Otherwise nothing needs doing.",
  },
  NO_BROWSER: {
    cause:
      '`publish` verifies a release in Chromium, and found none, or the one that it found did not start.',
    remedy:
      'Install Chrome, Edge or Chromium, or set `CHROMIUM_PATH` to one of them. `--no-verify` publishes without verification.',
  },
  NO_CANARY: {
    cause: '`promote` or `rollout` was run for a module that has no canary.',
    remedy:
      'See with `mullion list` whether it is live already. Start a canary with `mullion publish --canary`.',
  },
  NO_EARLIER_RELEASE: {
    cause:
      '`rollback` found no good release from before the live one, or the site has no shell to roll back.',
    remedy: 'Publish a release that works, or take the module out with `mullion remove`.',
  },
  NO_ENTRY: {
    cause: 'The file at which the build starts does not exist.',
    remedy:
      'Create `src/module.tsx` for a module or `src/main.tsx` for a shell, or name another file as `mullion.entry` in package.json.',
  },
  NO_HARNESS: {
    cause:
      'Without `--site`, `dev` shows a module in a small shell that comes with the CLI. This copy of the CLI lacks it.',
    remedy: 'Install the CLI again, or name a `--site`.',
  },
  NO_LIVE_RELEASE: {
    cause: "A module's first release was published as a canary. A canary needs a live release beside it.",
    remedy: 'Publish it without `--canary`.',
  },
  NO_MONITOR: {
    cause: '`rollout` was run for a site that has no `settings.monitor`, so no page reports.',
    remedy: 'Run `mullion monitor`, and then `mullion set monitor=URL` with the URL of its intake.',
  },
  NO_PACKAGE: {
    cause: 'The folder does not exist, or has no package.json.',
    remedy: 'Run the command in the folder of a module or a shell, or give `dev` such folders.',
  },
  NO_SHELL: {
    cause:
      'The site has no shell, so `publish` has no page to verify a module in. From `check`, this is a warning.',
    remedy: 'Publish a shell first, or publish the module with `--no-verify`.',
  },
  NO_VENDOR: {
    cause:
      "This copy of the CLI can't find the `vendor/` folder with Mullion's packages, which `create` and `update` copy from.",
    remedy: 'Install the `mullion` package, and run the command with it.',
  },
  OUT_NOT_A_BUILD: {
    cause:
      'A build replaces its whole output folder, and this one holds a file that no build wrote, or is itself a file.',
    remedy: 'Choose another `--out`, or empty the folder.',
  },
  OVER_BUDGET: {
    cause:
      'The change adds to start-up, and would leave it over [`settings.startupBudgetKb`](sites.md#the-start-up-budget).',
    remedy:
      'Load a module on demand with `mullion set NAME --load on-demand`, move code behind `import()`, or raise the budget with `mullion set`.',
  },
  PACKAGE_NOT_INSTALLED: {
    cause: 'The build needs a package that is not installed for the project.',
    remedy: 'Add the package that the message names to package.json, and run `npm install`.',
  },
  PAGE_NOT_WRITTEN: {
    cause:
      "The live shell's page could not be put at the top of the site. Its copy in the release is missing, or others kept changing the page.",
    remedy: 'Publish that shell again.',
  },
  PAGE_STALE: {
    cause:
      "`check` found that the site's `index.html`, or a file beside it, is not the live shell's. A command was interrupted, the file was edited, or a CDN has changed it.",
    remedy:
      "Publish that shell again. If only the site's URL gives this, clear the CDN's cache and turn off its rewriting.",
  },
  PATH_OUTSIDE_SITE: {
    cause:
      'A path would lead out of the site, through a part such as `..` or through a folder that is a link.',
    remedy: "Write the path or the bucket's prefix without such parts. Replace the link with a real folder.",
  },
  PREVIEWS_OFF: {
    cause: "The site's settings do not allow previews, or its shell is too old to show one.",
    remedy: 'Run `mullion set previews=true`, or update the shell.',
  },
  PREVIEW_NOT_FOUND: {
    cause: 'The site has no preview of that name.',
    remedy: '`mullion list` shows those that it has.',
  },
  INVALID_PREVIEW: {
    cause: "A preview's name is not allowed, its file is damaged, or one of its builds is a shell.",
    remedy: 'Use letters, digits and `. _ -`, and only builds of modules.',
  },
  PORT_IN_USE: {
    cause: 'Another program is listening on this port.',
    remedy: 'Stop that program, or choose another `--port`. 0 picks a free one.',
  },
  PROJECTS_CLASH: {
    cause: '`dev` was given two shells, or two modules of one name.',
    remedy: 'Leave one of the two folders out, or change `mullion.name` in its package.json.',
  },
  PUBLIC_PATH: {
    cause:
      "Another bundler's build asks for its files at a fixed address, so it can't work from its folder in the site.",
    remedy:
      "Set webpack's `output.publicPath` or Rsbuild's `output.assetPrefix` to `'auto'`, or Vite's `base` to `'./'`. Drop `getPublicPath`, and build again.",
  },
  RELEASE_DAMAGED: {
    cause:
      '`check` found that a file of a live release, a canary or a fallback is missing or does not match its hash.',
    remedy:
      "Restore the file, or publish a new version. If only the site's URL gives this, stop the CDN or proxy from rewriting files.",
  },
  RELEASE_GONE: {
    cause:
      'The release that `promote` or `rollback` would make live has been pruned, or its files are damaged.',
    remedy: 'Publish it again.',
  },
  REVISION_TOO_LARGE: {
    cause: "The manifest's `revision` is so large that it can't be raised exactly.",
    remedy: "Lower it by hand, to just above the highest number in the site's `history/`.",
  },
  ROLLBACK_BLOCKED: {
    cause:
      'A warning from `check`. A rollback of the shell would be refused, because modules need what only the live shell offers.',
    remedy: 'Usually nothing. Before you roll the shell back, roll back the modules that the message names.',
  },
  SERVER_FAILED: {
    cause:
      'A site that was given as a URL could not be read: its server was unreachable, too slow or answered with an error.',
    remedy: 'Check the URL, the network and the server, and try again.',
  },
  SETTING_NOT_FOUND: {
    cause: '`unset` was given a key that the site or the module does not have.',
    remedy: "Choose one of the keys in the message. For a module's setting, put the module's name first.",
  },
  SHELL_HAS_NO_CANARY: {
    cause:
      'A shell was published with `--canary`, promoted or rolled out. A site has one page, so it has one shell for everyone.',
    remedy: 'Publish the shell without `--canary`. To try it first, publish it to a staging site.',
  },
  SHELL_REQUIRED: {
    cause: "`remove`, `disable` or `enable` was run for the shell, which a site can't do without.",
    remedy: 'Publish another shell, or run `mullion rollback shell`.',
  },
  SITE_FROZEN: {
    cause: 'Someone has run `mullion freeze`. The message says who, when and why.',
    remedy: 'Wait for `mullion unfreeze`, or pass `--despite-freeze`. A rollback and `disable` need neither.',
  },
  SITE_NOT_FOUND: {
    cause: 'There is no site at this address: the folder, its manifest or its page is missing.',
    remedy: 'Check the address. `mullion publish` starts a new site.',
  },
  SITE_REDIRECTS: {
    cause: 'The URL that `dev` got as `--site` redirects to another origin, or redirects without end.',
    remedy:
      "If the address that it leads to is the site, name that as `--site`. Otherwise mend the server's redirects.",
  },
  SITE_UNREACHABLE: {
    cause: '`dev` got no answer from the URL in `--site`.',
    remedy: "Check the URL and the network, and that the site's server is running.",
  },
  SITE_UNSOUND: {
    cause: '`check` found at least one error.',
    remedy: 'Look up the code of each of its `problems` on this page.',
  },
  SOURCE_MAP_PUBLIC: {
    cause:
      "`settings.sourceMaps` is `private`, but `check` found a listed release's source map in its public folder, or got it from the server.",
    remedy:
      'Publish the live release again, and purge any CDN. If `.maps/` is served, [block it](../../SECURITY.md#keeping-source-maps-private).',
  },
  STORE_UNSAFE: {
    cause:
      "The bucket's store ignores conditional writes, so one of two releases at once could be lost. The manifest is unchanged.",
    remedy:
      'Use a store that honours `If-Match` and `If-None-Match` on writes, or publish into a folder and copy that.',
  },
  UNEXPECTED_VERSION: {
    cause:
      'The command would act on another release than `--expect` names. Someone may have changed the site meanwhile. This command changed nothing.',
    remedy: 'See what has happened with `mullion history NAME`, and decide again.',
  },
  UPLOAD_REFUSED: {
    cause: "The site's storage refused five times to create a file of the release.",
    remedy: 'Run the command again. It keeps the files that are already there.',
  },
  VERIFICATION_FAILED: {
    cause:
      'The release failed when `publish` tried it in a browser, or it broke another module. The site is unchanged.',
    remedy:
      'Mend the failures in the message; `mullion dev --site` shows the module in that site. If it needs a signed-in user, pass a script as `--setup`.',
  },
  VERSION_TAKEN: {
    cause:
      'This version was already published with other files. A release never changes, even after `prune`.',
    remedy: 'Raise the version in package.json, or build with `mullion build --release VERSION`.',
  },
  VERSION_UNKNOWN: {
    cause: '`rollback --to` names a version that has never been live in this site.',
    remedy: 'Choose one of the versions in the message, or publish that one.',
  },
  WOULD_BREAK: {
    cause:
      'The change would break a live release or a canary, so the site is unchanged. The message names each module and the reason, such as a missing dependency.',
    remedy:
      'Change the order: first publish what those modules need, or releases of them that do without it.',
  },
  WRONG_TYPE: {
    cause:
      '`check` found a script that is not served as JavaScript. This is only a warning where browsers may run it all the same.',
    remedy: 'Send `Content-Type: text/javascript` for `.js` and `.mjs` files.',
  },
};
