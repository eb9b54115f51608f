/**
 * A container is a global, and one named `history` would lose to the browser's own.
 * @param {string} module
 */
export const containerName = (module) => `calculator_${module.replaceAll('-', '_')}`;
