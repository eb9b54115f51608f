/** A manifest whose pages report to no monitor, so that a trial or a developer's build never counts as a release. */
export function withoutMonitor<Document extends { readonly modules: readonly unknown[] }>(
  document: Document,
): Document {
  return { ...dropSetting(document), modules: document.modules.map(dropSetting) };
}

/** An entry may be anything, as the page is to refuse what the site's would. */
function dropSetting<Holder>(holder: Holder): Holder {
  const settings: unknown = Reflect.get(Object(holder) as object, 'settings');
  if (typeof settings !== 'object' || settings === null || !('monitor' in settings)) return holder;
  return {
    ...holder,
    settings: Object.fromEntries(Object.entries(settings).filter(([key]) => key !== 'monitor')),
  };
}
