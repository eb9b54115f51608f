import { defineModule } from '@mullion/infrastructure';
import { entries, showViewEvent, viewsRegion } from '@mullion/view-switcher';

export const module3 = defineModule({
  nothingToLose: true,
  activate({ regions, events }) {
    regions.register(viewsRegion, { id: 'navigation', view: NavigationView });
    events.subscribe(showViewEvent, () => regions.navigate(viewsRegion, 'navigation'), {
      filter: (text) => text === entries.navigation,
    });
  },
});

function NavigationView() {
  return (
    <article>
      <h2>Region Navigation</h2>
      <p>
        This view was only registered until you chose it. Once made, it is hidden and kept while another
        shows.
      </p>
      <small>Module 3</small>
    </article>
  );
}
