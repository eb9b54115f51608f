import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** What some tests need besides Node: the commands that they run, and Debian's packages for those. */
export const programs = {
  ceph: {
    commands: ['radosgw', 'radosgw-admin', 'ceph', 'ceph-mon', 'ceph-osd', 'monmaptool'],
    packages: ['radosgw', 'ceph-mon', 'ceph-osd'],
  },
  nginx: { commands: ['nginx'], packages: ['nginx-light'] },
  firefox: { commands: ['firefox-esr'], packages: ['firefox-esr'] },
  webkit: { commands: ['WebKitWebDriver', 'Xvfb'], packages: ['webkit2gtk-driver', 'xvfb'] },
  prometheus: { commands: ['prometheus'], packages: ['prometheus'] },
  java: { commands: ['javac', 'java'], packages: ['default-jdk-headless'] },
  link: {
    commands: ['ip', 'vde_switch', 'wirefilter', 'openssl'],
    packages: ['iproute2', 'vde-switch', 'vde-wirefilter', 'openssl'],
  },
};

/** @typedef {keyof typeof programs} Program */

/** @param {string} command */
export function findCommand(command) {
  // Debian keeps servers in /usr/sbin, which only root has on the PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), '/usr/sbin'];
  return folders.map((folder) => join(folder, command)).find((file) => existsSync(file));
}

/**
 * Says what to install, if the program is missing.
 * @param {Program} program
 */
export function describeMissing(program) {
  const { commands, packages } = programs[program];
  if (commands.every(findCommand)) return;
  return `${program} is not installed (on Debian: sudo apt-get install ${packages.join(' ')})`;
}

/** Whether a missing program fails its tests instead of skipping them. `.ci/run` sets this. */
export const isSkippingForbidden = () => Boolean(process.env.MULLION_NO_SKIP);

/**
 * Why the tests that need a program must be skipped, or nothing if they can run. Where no test may be
 * skipped, it throws instead.
 *
 *     test.skip(Boolean(reasonToSkip('nginx')), reasonToSkip('nginx'));  // Playwright
 *     (reasonToSkip('java') ? it.skip : it)('compiles', …);              // Jest
 * @param {Program} program
 */
export function reasonToSkip(program) {
  const missing = describeMissing(program);
  if (missing && isSkippingForbidden()) throw new Error(`No test may be skipped here, and ${missing}.`);
  return missing;
}
