/** The click handler for a button that creates something, so that a double click creates one. */
export const onFirstClick =
  (action: () => unknown) =>
  ({ detail }: Pick<MouseEvent, 'detail'>): void => {
    if (detail <= 1) action();
  };
