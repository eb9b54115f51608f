export interface StoredFile {
  readonly bytes: Buffer;
  /** Differs whenever the bytes do. */
  readonly tag: string;
}

export interface ListedFile {
  readonly path: string;
  /** Milliseconds since the epoch. */
  readonly modified: number;
}

/** A site's files, by paths such as `modules/math/1.0.0/remote-entry.js`. Every write is atomic. */
export interface Storage {
  /** The site, as the user named it. */
  readonly address: string;
  read(path: string): Promise<StoredFile | undefined>;
  write(path: string, bytes: Buffer): Promise<void>;
  /** Writes only if the file still has this tag, or with no tag if it is absent. Tells whether it did. */
  writeIf(path: string, bytes: Buffer, tag: string | undefined): Promise<boolean>;
  /** Every file under a folder, at any depth. */
  list(folder: string): Promise<ListedFile[]>;
  delete(path: string): Promise<void>;
}
