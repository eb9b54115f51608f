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

/** Gives the value back if it could be stored. */
export function writeRecord<T>(key: string, value: T, area: Area = 'localStorage'): T | undefined {
  try {
    self[area].setItem(`mullion:${key}`, JSON.stringify({ formatVersion, value }));
    return value;
  } catch {
    return undefined;
  }
}
