import { defineModule } from '@mullion/infrastructure';
import { entries, showViewEvent, viewsRegion } from '@mullion/view-switcher';

export const module2 = defineModule({
  nothingToLose: true,
  activate({ regions, events }) {
    regions.register(viewsRegion, { id: 'subscriptions', view: SubscriptionsView });
    events.subscribe(showViewEvent, () => regions.navigate(viewsRegion, 'subscriptions'), {
      filter: (text) => text === entries.subscriptions,
    });
  },
});

function SubscriptionsView() {
  return (
    <article>
      <h2>Publications and Subscriptions</h2>
      <p>
        Three modules subscribe to one event. Each has a filter for its own text, so only one of them runs.
      </p>
      <small>Module 2</small>
    </article>
  );
}
