/** A library's script: in its release, and for the live release also beside the site's page. */
export const libraryFile = 'library.js';
