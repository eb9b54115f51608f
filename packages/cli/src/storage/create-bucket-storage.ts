import {
  DeleteObjectCommand,
  GetObjectCommand,
  paginateListObjectsV2,
  PutObjectCommand,
  S3Client,
  type S3ServiceException,
} from '@aws-sdk/client-s3';
import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { CliError } from '../cli-error.ts';
import { headersFor } from '../serve/headers-for.ts';
import { createConditionalWrite, type Condition, type Verdict } from './create-conditional-write.ts';
import { assertInnerPath } from './site-path.ts';
import { assertWithinLimit, type Storage } from './storage.ts';
import { tryPatiently, whileThrottled } from './try-patiently.ts';

type Failure = Error & Partial<Pick<S3ServiceException, '$metadata'>> & { code?: string };

const rights = {
  // Without the second, a store answers 403 for a file that is only missing.
  GetObject: 's3:GetObject and s3:ListBucket',
  PutObject: 's3:PutObject',
  ListObjects: 's3:ListBucket',
  DeleteObject: 's3:DeleteObject',
};

export function createBucketStorage(address: string, Bucket: string, prefix: string): Storage {
  const folder = prefix.replace(/\/+$/, '');
  const base = folder && `${assertInnerPath(folder)}/`;
  const locate = (path: string) => ({ Bucket, Key: base + assertInnerPath(path) });
  const client = createClient();

  function explain(operation: keyof typeof rights, path: string, failure: unknown): Error {
    if (failure instanceof CliError) return failure;
    const { name, message, code, $metadata } = failure as Failure;
    const status = $metadata?.httpStatusCode;
    const words = status
      ? [`${name}, status ${status}`, ...(/^(Unknown(Error)?)?$/.test(message) ? [] : [message])].join(': ')
      : message || code;
    const advice =
      name === 'AccessDenied'
        ? ` The keys need ${rights[operation]}.`
        : !status || [301, 403, 404].includes(status)
          ? ' Check that the bucket exists, and AWS_ENDPOINT_URL, AWS_REGION and the keys.'
          : '';
    return new CliError(
      'BUCKET_FAILED',
      `${operation} failed for s3://${Bucket}/${base}${path} (${words}).${advice}`,
    );
  }

  function put(path: string, Body: Buffer, condition?: Condition) {
    const { 'Content-Type': ContentType, 'Cache-Control': CacheControl } = headersFor(`/${path}`);
    // Object Lock demands a checksum, and this is the one that every store knows.
    const ContentMD5 = createHash('md5').update(Body).digest('base64');
    return client.send(
      new PutObjectCommand({ ...locate(path), Body, ContentType, CacheControl, ContentMD5, ...condition }),
    );
  }

  async function putIf(path: string, bytes: Buffer, condition: Condition): Promise<Verdict> {
    try {
      await put(path, bytes, condition);
      return 'written';
    } catch (error) {
      const { name, $metadata: { httpStatusCode: status } = {} } = error as Failure;
      if (status === 412 || name === 'NoSuchKey') return 'refused';
      if (status === 409) return 'busy';
      if (status === 400 || status === 501) return { malformed: explain('PutObject', path, error) };
      throw explain('PutObject', path, error);
    }
  }

  async function listPages(path: string, Delimiter?: string) {
    const pages = [];
    try {
      for await (const page of paginateListObjectsV2(
        { client },
        { Bucket, Prefix: `${locate(path).Key}/`, Delimiter },
      ))
        pages.push(page);
    } catch (error) {
      throw explain('ListObjects', `${path}/`, error);
    }
    return pages;
  }

  const storage: Omit<Storage, 'writeIf'> = {
    address,
    kind: 'bucket',
    async read(path, limit) {
      try {
        const {
          Body,
          ContentLength = 0,
          ETag = '',
          LastModified,
        } = await client.send(new GetObjectCommand(locate(path)));
        if (ContentLength > (limit ?? Infinity)) (Body as Readable).on('error', () => {}).destroy();
        assertWithinLimit(path, ContentLength, limit);
        const bytes = Buffer.from((await Body?.transformToByteArray()) ?? []);
        // A proxy that compresses the answer makes the tag a weak one, which no write would match.
        return { bytes, tag: ETag.replace(/^W\/|"/g, ''), modified: LastModified?.getTime() };
      } catch (error) {
        if ((error as Failure).name !== 'NoSuchKey') throw explain('GetObject', path, error);
      }
    },
    async write(path, bytes) {
      await put(path, bytes).catch((error) => Promise.reject(explain('PutObject', path, error)));
    },
    list: async (path) =>
      (await listPages(path))
        .flatMap(({ Contents = [] }) => Contents)
        // Consoles make an empty object to stand for a folder.
        .flatMap(({ Key = '', LastModified = new Date() }) =>
          Key.endsWith('/') ? [] : { path: Key.slice(base.length), modified: LastModified.getTime() },
        ),
    listFolders: async (path) =>
      (await listPages(path, '/')).flatMap(({ CommonPrefixes = [] }) =>
        CommonPrefixes.flatMap(({ Prefix }) => Prefix?.split('/').at(-2) ?? []),
      ),
    async delete(path) {
      await client
        .send(new DeleteObjectCommand(locate(path)))
        .catch((error) => Promise.reject(explain('DeleteObject', path, error)));
    },
  };
  return { ...storage, writeIf: createConditionalWrite(storage, putIf) };
}

function createClient(): S3Client {
  const { env } = process;
  const isCustom = Boolean(env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL);
  // The SDK's version is pinned, so its notice about later ones is nothing that a user can act on.
  env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const client = new S3Client({
    forcePathStyle: isCustom,
    region:
      env.AWS_REGION || env.AWS_DEFAULT_REGION || (isCustom && !env.AWS_PROFILE ? 'us-east-1' : undefined),
    followRegionRedirects: true,
    // Many stores other than Amazon's refuse the checksums that the SDK adds by default.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: { connectionTimeout: 30_000, socketTimeout: 60_000 },
  });
  // The SDK's own three tries can be over within a second.
  const isPassing = (error: unknown) => (error as Failure).$metadata?.httpStatusCode === 429;
  client.middlewareStack.add(
    (next) => (request) => tryPatiently(() => next(request), { isPassing, ...whileThrottled }),
    { step: 'initialize' },
  );
  return client;
}
