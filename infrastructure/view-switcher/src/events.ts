import { defineEvent } from '@mullion/infrastructure';

/** Names the module whose views now show. Retained, so that a new release knows if its button is pressed. */
export const taskShown = defineEvent<string>('view-switcher/task-shown', { retain: true });

// Each carries the text of the entry that was chosen.
export const showView1Event = defineEvent<string>('view-switcher/ShowView1Event');
export const showView1aEvent = defineEvent<string>('view-switcher/ShowView1aEvent');
export const showViewEvent = defineEvent<string>('view-switcher/ShowViewEvent');

export const entries = {
  triggers: 'Show Interaction Triggers and Commands',
  classes: 'Show Event Aggregation (EA) Classes',
  subscriptions: 'Show EA Publications and Subscriptions',
  navigation: 'Show Region Navigation',
  discovery: 'Show Module Discovery',
};
