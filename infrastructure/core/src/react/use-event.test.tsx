import { defineEvent } from '../events/define-event.ts';
import { createApp } from '../fixtures/create-app.tsx';
import { useEvent } from './use-event.ts';

it("EVT-9 calls the component's latest subscriber, until it unmounts", () => {
  const { shell, show } = createApp();
  const told = defineEvent<number>('test/told', { retain: true });
  const heard = [];
  function Listener({ name }) {
    useEvent(told, (n) => heard.push(name + n));
    return null;
  }
  shell.events.publish(told, 1);
  const { rerender, unmount } = show(<Listener name="a" />);
  rerender(<Listener name="b" />);
  shell.events.publish(told, 2);
  unmount();
  shell.events.publish(told, 3);
  expect(heard).toEqual(['a1', 'b2']);
});
