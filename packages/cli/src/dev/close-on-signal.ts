/** Ends the process in good order on Ctrl+C. A second one ends it at once. */
export function closeOnSignal(server: { close(): Promise<void> }): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    // A request to a slow site would otherwise keep the process alive.
    process.once(signal, () => void server.close().then(() => process.exit()));
  }
}
