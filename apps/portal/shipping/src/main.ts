// Shared packages arrive asynchronously, so the application starts in a chunk of its own.
void import('./stand-alone.tsx');
