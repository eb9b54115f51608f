const firstTooLong = 10n ** 10_000n;

export const digitLimit = {
  text: '10,000 digits',
  allows: (value: bigint) => -firstTooLong < value && value < firstTooLong,
};
