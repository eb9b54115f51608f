import { join } from 'node:path';
import { createSite, type Site, type SiteSource } from '../../e2e/support/create-site.ts';
import { startServer, type TestServer } from '../../e2e/support/start-server.ts';
import { buildPeer, type Peer } from '../peers/build-peer.ts';

export interface Sites {
  /** A fresh Mullion site, by default the calculator. */
  mullion(source?: SiteSource): Promise<Site>;
  peer(name: Peer): Promise<TestServer>;
  folder(path: string): Promise<TestServer>;
}

/** Serves sites through the handler of `mullion serve`, for as long as `work` runs. */
export async function withSites<T>(tempDir: string, work: (sites: Sites) => Promise<T>): Promise<T> {
  const servers: TestServer[] = [];
  const keep = <Server extends TestServer>(server: Server) => {
    servers.push(server);
    return server;
  };
  const folder = async (path: string) => keep(await startServer(path));
  try {
    return await work({
      folder,
      peer: async (name) => folder(await buildPeer(name)),
      mullion: async (source = 'calculator') =>
        keep(await createSite(join(tempDir, `site-${servers.length}`), source, {})),
    });
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
