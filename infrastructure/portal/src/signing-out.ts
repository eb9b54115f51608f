/**
 * The window gets an event of this name before the user is signed out. A module that holds work asks them then, and
 * calls `preventDefault` to keep the session. A view with a leave guard need not listen.
 */
export const signingOut = 'portal:signing-out';
