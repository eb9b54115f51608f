import type { Projects } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { createStore } from 'zustand/vanilla';

/** A store of a function from an image's path to its URL. The function is a new one whenever an answer changes. */
export function createImageUrls(context: ModuleContext, projects: Projects) {
  /** By file and revision. An image is read when it is first asked for. */
  const urls = new Map<string, string | undefined>();
  const store = createStore(() => ({ imageUrl: (path: string) => find(path) }));
  const renew = () => store.setState({ imageUrl: (path) => find(path) });
  const listImages = () =>
    projects.current
      .getState()
      .files.flatMap(({ kind, id, path, revision }) =>
        kind === 'image' ? { id, path, key: `${id}@${revision}` } : [],
      );

  async function read(id: string, key: string) {
    urls.set(key, undefined);
    const image = await projects.readImage(id).catch(() => undefined);
    if (!image || !urls.has(key)) return;
    urls.set(key, URL.createObjectURL(image));
    renew();
  }

  function find(path: string) {
    const image = listImages().find((each) => each.path === path);
    if (image && !urls.has(image.key)) void read(image.id, image.key);
    return image && urls.get(image.key);
  }

  function keepOnly(keys: readonly string[]) {
    for (const [key, url] of urls) {
      if (keys.includes(key)) continue;
      urls.delete(key);
      if (url) URL.revokeObjectURL(url);
    }
  }

  let known = JSON.stringify(listImages());
  context.effect(() =>
    projects.current.subscribe(() => {
      const images = listImages();
      if (known === (known = JSON.stringify(images))) return;
      keepOnly(images.map(({ key }) => key));
      renew();
    }),
  );
  context.onDispose(() => keepOnly([]));
  return store;
}
