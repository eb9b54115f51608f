import { defineModule } from '@mullion/infrastructure';
import { entries, showViewEvent, viewsRegion } from '@mullion/view-switcher';

export const module4 = defineModule({
  nothingToLose: true,
  activate({ regions, events }) {
    regions.register(viewsRegion, { id: 'discovery', view: DiscoveryView });
    events.subscribe(showViewEvent, () => regions.navigate(viewsRegion, 'discovery'), {
      filter: (text) => text === entries.discovery,
    });
  },
});

function DiscoveryView() {
  return (
    <article>
      <h2>Module Discovery</h2>
      <p>
        The shell imports none of these modules. It finds them in the manifest, and fetches each from its own
        release.
      </p>
      <small>Module 4</small>
    </article>
  );
}
