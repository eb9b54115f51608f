// `npm run api` writes docs/reference/errors.md from these texts, so they are Markdown and link from there.
// This file lies outside src/ to stay out of the package.
export const errorCodes: Record<string, { cause: string; remedy: string }> = {
  MODULE_NOT_CLEAN: {
    cause:
      'A module that a test started with `startModule` reported an error, or left something running after it was unloaded, such as a timer or a listener.',
    remedy:
      'Mend each item in the message. Start lasting work in `context.effect`, or end it in `context.onDispose`. If a library needs it, turn that check off with the `leaks` option.',
  },
};
