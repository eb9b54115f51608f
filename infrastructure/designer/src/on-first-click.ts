/** The click handler for a button that creates or removes something, so that a double click does it once. */
export const onFirstClick =
  (action: () => unknown) =>
  ({ detail }: Pick<MouseEvent, 'detail'>): void => {
    if (detail <= 1) action();
  };
