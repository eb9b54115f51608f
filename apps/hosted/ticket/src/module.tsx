import { crossingChosen, detailRegion, timeFormatService } from '@mullion/hosted';
import { defineModule } from '@mullion/infrastructure';
import { inLocalStorage } from '@mullion/infrastructure/storage';
import { Ticket, type TicketState } from './ticket.tsx';

export const ticketModule = defineModule({
  // The chosen crossing is in `context.state`.
  nothingToLose: true,
  activate(context) {
    const formatTime = context.services.get(timeFormatService);
    const store = context.state<TicketState>('ticket', {
      version: 1,
      initial: { crossing: null },
      storage: inLocalStorage(),
    });

    context.events.subscribe(crossingChosen, (crossing) => store.setState({ crossing }));
    context.regions.add(detailRegion, {
      id: 'ticket',
      title: 'Ticket',
      view: () => <Ticket store={store} formatTime={formatTime} />,
    });
  },
});
