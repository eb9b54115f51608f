import { defineModule } from '@mullion/infrastructure';
import { showView1aEvent, showView1Event, viewsRegion } from '@mullion/view-switcher';

export const module1 = defineModule({
  nothingToLose: true,
  activate({ regions, events }) {
    regions.register(viewsRegion, { id: 'triggers', view: TriggersView });
    regions.register(viewsRegion, { id: 'classes', view: ClassesView });
    events.subscribe(showView1Event, () => regions.navigate(viewsRegion, 'triggers'));
    events.subscribe(showView1aEvent, () => regions.navigate(viewsRegion, 'classes'));
  },
});

function TriggersView() {
  return (
    <article>
      <h2>Interaction Triggers and Commands</h2>
      <p>
        The list only reports that its selection changed. A command in its view model decides what follows.
      </p>
      <small>Module 1, first view</small>
    </article>
  );
}

function ClassesView() {
  return (
    <article>
      <h2>Event Aggregation Classes</h2>
      <p>
        An event is an id with a payload type, declared by <code>defineEvent</code>. Sender and receiver share
        that declaration and nothing else.
      </p>
      <small>Module 1, second view</small>
    </article>
  );
}
