import { crossingChosen, listRegion, timeFormatService, type Crossing } from '@mullion/hosted';
import { defineModule } from '@mullion/infrastructure';
import { Departures } from './departures.tsx';

export const departuresModule = defineModule({
  nothingToLose: true,
  activate({ events, regions, services }) {
    const formatTime = services.get(timeFormatService);
    const choose = (crossing: Crossing) => events.publish(crossingChosen, crossing);

    regions.add(listRegion, {
      id: 'departures',
      title: 'Departures',
      view: () => <Departures formatTime={formatTime} onChoose={choose} />,
    });
  },
});
