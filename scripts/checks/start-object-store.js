import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findFreePorts } from './find-free-ports.js';
import { startDaemon } from './start-daemon.js';

/** Starts a real S3 service on loopback: Ceph's gateway over one node that keeps its data in memory. */
export async function startObjectStore() {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-ceph-'));
  const [monitorPort, gatewayPort] = await findFreePorts(2);
  const monitor = `[v2:127.0.0.1:${monitorPort}]`;
  const endpoint = `http://127.0.0.1:${gatewayPort}`;
  const [cluster, key, secret] = [randomUUID(), 'mullion', randomUUID()];
  const settings = {
    fsid: cluster,
    mon_host: monitor,
    public_addr: '127.0.0.1',
    cluster_addr: '127.0.0.1',
    rgw_frontends: `beast endpoint=127.0.0.1:${gatewayPort}`,
    ...Object.fromEntries(['cluster', 'service', 'client'].map((side) => [`auth_${side}_required`, 'none'])),
    ms_mon_client_mode: 'crc',
    run_dir: folder,
    crash_dir: folder,
    log_file: join(folder, '$name.log'),
    mon_cluster_log_to_file: false,
    mon_data: join(folder, 'mon'),
    mon_data_avail_crit: 0,
    osd_data: join(folder, 'osd'),
    osd_objectstore: 'memstore',
    memstore_device_bytes: 2 ** 30,
    ...Object.fromEntries(['size', 'pg_num', 'pgp_num'].map((name) => [`osd_pool_default_${name}`, 1])),
    // The gateway makes its pools one by one, and by default each waits a second for the monitor.
    paxos_propose_interval: 0.02,
    paxos_min_wait: 0.01,
  };
  const config = join(folder, 'ceph.conf');
  writeFileSync(
    config,
    `[global]\n${Object.entries(settings)
      .map((pair) => `${pair.join(' = ')}\n`)
      .join('')}`,
  );
  for (const data of [settings.mon_data, settings.osd_data]) mkdirSync(data);

  /** @type {ReturnType<typeof startDaemon>[]} */
  const daemons = [];
  /** @type {(command: string, ...args: string[]) => Promise<unknown>} */
  const run = (command, ...args) =>
    promisify(execFile)(command, ['-c', config, ...args], { timeout: 90_000 });
  /** @type {(command: string, ...args: string[]) => ReturnType<typeof startDaemon>} */
  const start = (command, ...args) => {
    const daemon = startDaemon(command, ['-c', config, '-f', ...args], 'SIGKILL');
    daemons.push(daemon);
    return daemon;
  };
  async function stop() {
    await Promise.all(daemons.map((daemon) => daemon.stop()));
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const map = join(folder, 'monmap');
    await run('monmaptool', '--create', '--fsid', cluster, '--addv', 'a', monitor, map);
    await run('ceph-mon', '--id', 'a', '--mkfs', '--monmap', map);
    start('ceph-mon', '--id', 'a');
    await run('ceph', 'osd', 'create');
    await run('ceph-osd', '--id', '0', '--mkfs');
    start('ceph-osd', '--id', '0');
    await run(
      'radosgw-admin',
      'user',
      'create',
      `--uid=${key}`,
      `--display-name=${key}`,
      `--access-key=${key}`,
      `--secret-key=${secret}`,
    );
    await start('radosgw', '--name', 'client.rgw').answers(endpoint);
  } catch (error) {
    await stop();
    throw error;
  }

  // Endpoint and keys are all given, so that the SDK never goes looking for a cloud.
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_S3: endpoint,
    AWS_ACCESS_KEY_ID: key,
    AWS_SECRET_ACCESS_KEY: secret,
    AWS_SESSION_TOKEN: '',
    AWS_PROFILE: '',
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  };
  return { endpoint, env, stop };
}
