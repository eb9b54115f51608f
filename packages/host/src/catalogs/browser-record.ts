// The host's own small records in localStorage. All are conveniences, so blocked or full storage is no error.
const formatVersion = 1;

export function readRecord<T>(key: string): T | undefined {
  try {
    const record = JSON.parse(localStorage.getItem(`mullion:${key}`) ?? '') as {
      formatVersion: number;
      value: T;
    };
    return record.formatVersion === formatVersion ? record.value : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the value back if it could be stored. */
export function writeRecord<T>(key: string, value: T): T | undefined {
  try {
    localStorage.setItem(`mullion:${key}`, JSON.stringify({ formatVersion, value }));
    return value;
  } catch {
    return undefined;
  }
}
