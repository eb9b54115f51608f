// A browser starts a worker only from the page's own origin. So a shell that allows other origins has a script that a
// module's worker starts from, and which imports the real one. A `blob:` URL would need a looser policy.
export const starterFile = 'start-worker.js';
export const starterTagName = 'mullion-worker-starter';
/** In a worker that was started so, the address of the real script. */
export const workerSource = 'globalThis.mullionWorkerSource';

export const writeStarterTag = (folder: string): string =>
  `<meta name="${starterTagName}" content="${folder}${starterFile}">`;

/** The page's policy does not reach into a worker, so the script checks the origin itself. */
export const renderStarter = (allowedOrigins: readonly string[]): string => `{
  const { href, origin } = new URL(new URLSearchParams(location.search).get("src"));
  if (!${JSON.stringify(allowedOrigins)}.includes(origin)) throw new Error("The shell does not allow workers from " + origin + ".");
  importScripts((${workerSource} = href));
}
`;
