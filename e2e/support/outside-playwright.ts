/** This process's variables, without those that would make another run of Playwright a part of this one. */
export const outsidePlaywright = (): NodeJS.ProcessEnv => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(PW_|PLAYWRIGHT_JSON_|TEST_(WORKER|PARALLEL)_INDEX$|MULLION_SITE$)/.test(name),
    ),
  ),
  FORCE_COLOR: '0',
});
