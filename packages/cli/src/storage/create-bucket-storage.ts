import {
  DeleteObjectCommand,
  GetObjectCommand,
  paginateListObjectsV2,
  PutObjectCommand,
  S3Client,
  type S3ServiceException,
} from '@aws-sdk/client-s3';
import { CliError } from '../cli-error.ts';
import { headersFor } from '../serve/headers-for.ts';
import { assertInnerPath } from './site-path.ts';
import type { ListedFile, Storage } from './storage.ts';

type Failure = Error & Partial<Pick<S3ServiceException, '$metadata'>> & { code?: string };

export function createBucketStorage(address: string, Bucket: string, prefix: string): Storage {
  const folder = prefix.replace(/\/+$/, '');
  const base = folder && `${assertInnerPath(folder)}/`;
  const locate = (path: string) => ({ Bucket, Key: base + assertInnerPath(path) });
  const client = createClient();

  function fail({ name, message, code, $metadata }: Failure): never {
    const cause = $metadata?.httpStatusCode ? `${name}, status ${$metadata.httpStatusCode}` : message || code;
    throw new CliError(
      'BUCKET_FAILED',
      `Cannot use ${address} (${cause}). Check that the bucket exists, and AWS_ENDPOINT_URL, AWS_REGION and the keys.`,
    );
  }

  function put(path: string, Body: Buffer, condition?: { IfMatch: string } | { IfNoneMatch: '*' }) {
    const { 'Content-Type': ContentType, 'Cache-Control': CacheControl } = headersFor(`/${path}`);
    return client.send(
      new PutObjectCommand({ ...locate(path), Body, ContentType, CacheControl, ...condition }),
    );
  }

  return {
    address,
    async read(path) {
      try {
        const { Body, ETag = '' } = await client.send(new GetObjectCommand(locate(path)));
        // Ceph matches an ETag only without its quotes; Amazon takes either form.
        return {
          bytes: Buffer.from((await Body?.transformToByteArray()) ?? []),
          tag: ETag.replaceAll('"', ''),
        };
      } catch (error) {
        return (error as Failure).name === 'NoSuchKey' ? undefined : fail(error as Failure);
      }
    },
    async write(path, bytes) {
      await put(path, bytes).catch(fail);
    },
    writeIf: (path, bytes, tag) =>
      put(path, bytes, tag === undefined ? { IfNoneMatch: '*' } : { IfMatch: tag }).then(
        () => true,
        (error: Failure) => {
          const hasLost =
            [409, 412].includes(error.$metadata?.httpStatusCode ?? 0) || error.name === 'NoSuchKey';
          return hasLost ? false : fail(error);
        },
      ),
    async list(path) {
      const files: ListedFile[] = [];
      try {
        for await (const page of paginateListObjectsV2(
          { client },
          { Bucket, Prefix: `${locate(path).Key}/` },
        )) {
          for (const { Key = '', LastModified = new Date() } of page.Contents ?? []) {
            // Consoles make an empty object to stand for a folder.
            if (!Key.endsWith('/'))
              files.push({ path: Key.slice(base.length), modified: LastModified.getTime() });
          }
        }
      } catch (error) {
        fail(error as Failure);
      }
      return files;
    },
    async delete(path) {
      await client.send(new DeleteObjectCommand(locate(path))).catch(fail);
    },
  };
}

function createClient(): S3Client {
  const { env } = process;
  const isCustom = Boolean(env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL);
  // The SDK's version is pinned, so its notice about later ones is nothing that a user can act on.
  env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  return new S3Client({
    forcePathStyle: isCustom,
    region:
      env.AWS_REGION || env.AWS_DEFAULT_REGION || (isCustom && !env.AWS_PROFILE ? 'us-east-1' : undefined),
    followRegionRedirects: true,
    // Many stores other than Amazon's refuse the checksums that the SDK adds by default.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: { connectionTimeout: 30_000, socketTimeout: 60_000 },
  });
}
