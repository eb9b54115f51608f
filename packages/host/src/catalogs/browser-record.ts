// The host's own small records. All are conveniences, so blocked or full storage is no error.
const formatVersion = 1;

type Area = 'localStorage' | 'sessionStorage';

export function readRecord<T>(key: string, area: Area = 'localStorage'): T | undefined {
  try {
    const record = JSON.parse(self[area].getItem(`mullion:${key}`) ?? '{}') as {
      formatVersion: number;
      value: T;
    };
    return record.formatVersion === formatVersion ? record.value : undefined;
  } catch {
    return undefined;
  }
}

/** The keys of the records in localStorage that begin so. */
export function listRecords(prefix: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(`mullion:${prefix}`) ? key.slice(8) : [],
    );
  } catch {
    return [];
  }
}

/** Gives the value back if it could be stored. With no value, it removes the record. */
export function writeRecord<T>(key: string, value: T, area: Area = 'localStorage'): T | undefined {
  try {
    if (value === undefined) self[area].removeItem(`mullion:${key}`);
    else self[area].setItem(`mullion:${key}`, JSON.stringify({ formatVersion, value }));
    return value;
  } catch {
    return undefined;
  }
}

/** Stands for a text in a record. Which modules a user had is none of the next user's business. */
export const fingerprint = (text: string): string =>
  `${[...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193), 1)}`;
