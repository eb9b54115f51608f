// `npm run api` writes docs/reference/errors.md from these texts, so they are Markdown and link from there.
// This file lies outside src/ to stay out of the package.
export const errorCodes: Record<string, { cause: string; remedy: string }> = {
  COMMAND_ALREADY_REGISTERED: {
    cause: 'A command was registered with a composite command that already has it as a member.',
    remedy: 'Register it once. To register it again, first call the function that `register` returned.',
  },
  COMMAND_CONTAINS_ITSELF: {
    cause: 'A composite command was given itself as a member, directly or inside another composite.',
    remedy: 'Remove the registration that closes the circle.',
  },
  DIALOG_FAILED: {
    cause: 'A dialog was found, but its code failed as it was being shown.',
    remedy: 'Mend the error in `cause`, in the module that registered the dialog.',
  },
  DIALOG_NOT_FOUND: {
    cause:
      'No running module has registered a dialog of this name, or the module that provides it could not be loaded.',
    remedy:
      "Check the name, and list the dialog's module in `dependsOn`. If that module failed, the logger has a report of its own for it.",
  },
  EVENT_LOOP: {
    cause:
      "Subscribers kept answering each other's events, and were stopped at 32 nested publishes or 10,000 repeats.",
    remedy:
      'The message names the events. Have one of their subscribers publish only when something has changed.',
  },
  EVENT_PAYLOAD_INVALID: {
    cause: "An event's payload does not fit the event's schema, or the schema is asynchronous.",
    remedy:
      'Publish what the schema asks for, and check that both modules use the same version of the event. Keep the schema synchronous.',
  },
  NO_HOST: {
    cause: "One of Mullion's components or hooks was rendered outside a shell and outside any module's view.",
    remedy:
      'Render it in the shell or in a view, not in a React root of your own. In a test, use `startModule` from `@mullion/testing`.',
  },
  NO_VIEW: {
    cause: '`useViewContext` was called in a component that is not inside a view, such as the shell.',
    remedy: 'Use `useModuleContext` there.',
  },
  REGION_ADAPTER_NOT_FOUND: {
    cause: 'A `Region` has a `kind` that the shell does not know.',
    remedy: "Use one of the kinds in the message, or add yours to the shell's `regionAdapters`.",
  },
  REGION_ALREADY_MOUNTED: {
    cause:
      'Two regions with the same name are on the page at once. Often a view that holds a region was opened twice.',
    remedy: 'Rename one, or make the view around it `scoped`.',
  },
  REGION_NOT_FOUND: {
    cause: 'Code asked for a region, or navigated in one, that is not on the page.',
    remedy:
      'Compare the name with those in the message. If the region comes and goes, ask `regions.has` first.',
  },
  SERVICE_ALREADY_PROVIDED: {
    cause: 'A service was provided with the same id and name as one that exists.',
    remedy: 'Use the existing one through `context.services.get`, or give yours a name or another id.',
  },
  SERVICE_CYCLE: {
    cause: 'Services ask for each other while they are being created. The message shows the path.',
    remedy: 'Have one of them get the other when it is used, not when it is created.',
  },
  SERVICE_NOT_FOUND: {
    cause: 'No running module provides this service, or none provides it under this name.',
    remedy:
      "Check the id and the name. List the provider in your module's `dependsOn`, or the service in the provider's `provides`.",
  },
  SHORTCUT_CONFLICT: {
    cause:
      'A warning. Several modules claim the same keyboard shortcut, and the first command that is enabled runs.',
    remedy: 'Give one of them other keys, unless their commands are never enabled together.',
  },
  SHORTCUT_INVALID: {
    cause: "A keyboard shortcut is written in a form that Mullion can't read.",
    remedy: 'Write one key, after any of `Ctrl+`, `Alt+` and `Shift+`, as in `Ctrl+Shift+S`.',
  },
  STATE_FIELD_NOT_SAVED: {
    cause:
      "A warning, with a notice for the user. A field of a stored state holds a value that the storage can't keep, so a reload would lose some or all of it.",
    remedy:
      'Keep only [values that the storage gives back](../guides/state.md) in the field that the message names.',
  },
  STATE_FIELD_SIMPLIFIED: {
    cause:
      'A warning. A field of a stored state is saved in a simpler form, as when an instance of a class becomes a plain object.',
    remedy: 'Keep plain data in that field, and build the richer object from it where it is needed.',
  },
  STATE_TOO_NEW: {
    cause:
      'A newer release saved the state, as happens after a rollback. Usually this is a warning: the data is kept, and the module works without saving. A fallback release that meets such state fails instead.',
    remedy:
      'Publish a release whose state `version` is at least the saved one. If the code comes from an old tab, reload it.',
  },
  STATE_UNREADABLE: {
    cause:
      'A warning, with a notice for the user. The saved state is corrupt, is not valid, or is of an older version that could not be migrated. It is kept, and changes are not saved.',
    remedy:
      "Look at `cause`. If the state's shape has changed, raise its `version` and write a `migrate`. The user can also start afresh from the notice.",
  },
  STORAGE_FAILED: {
    cause:
      "A warning, with a notice for the user. The browser's storage is full or blocked, so changes last only until the page is closed.",
    remedy: 'Free some space, or allow the site to store data. Each change tries again.',
  },
  VIEW_ALREADY_ADDED: {
    cause: 'The region already has a view with this id. The message names the module that added it.',
    remedy: 'Give your view another id, or add it only once.',
  },
  VIEW_ALWAYS_ACTIVE: {
    cause: '`deactivate` was called in a region that shows all of its views, such as a `list`.',
    remedy: 'Remove the view instead, or give the region a kind that shows one view at a time.',
  },
  VIEW_CREATION_FAILED: {
    cause: "A view's `create` threw an error, or the view has neither a `view` nor a `mount`.",
    remedy: 'Mend the error in `cause`, or give the view one of the two.',
  },
  VIEW_NOT_FOUND: {
    cause: 'A navigation names a view that the region does not have.',
    remedy:
      "Compare the id with those in the message. If the view's module loads later, declare the view under `views` in its package.json.",
  },
  VIEW_NOT_IN_REGION: {
    cause: '`activate`, `deactivate` or `remove` was given a view that the region does not hold.',
    remedy: 'Check the id and the region, and that the view has not been removed already.',
  },
  VIEW_WITHOUT_ID: {
    cause: 'A view was given to a region with a missing or empty `id`.',
    remedy: 'Give it an `id` that no other view in the region has.',
  },
};
