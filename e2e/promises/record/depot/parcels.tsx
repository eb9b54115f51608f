import { defineModule } from '@mullion/infrastructure';
import { useLeaveGuard, useViewContext } from '@mullion/infrastructure/react';
import { inLocalStorage } from '@mullion/infrastructure/storage';
import { BrowserRouter, Link, Route, Routes, useParams } from 'react-router';
import { useStore } from 'zustand';

export const parcelsModule = defineModule({
  activate(context) {
    // A Map is more than JSON, so this is stored in format 2.
    const store = context.state('labels', {
      version: 1,
      initial: { labels: new Map<string, string>() },
      storage: inLocalStorage(),
    });
    const setLabel = (id: string, label: string) =>
      store.setState(({ labels }) => ({ labels: new Map(labels).set(id, label) }));

    function Parcel() {
      const { id = '' } = useParams();
      const label = useStore(store).labels.get(id) ?? '';
      useLeaveGuard(label.endsWith('?') ? () => confirm('Leave this question open?') : undefined);
      return (
        <>
          <input
            name="label"
            aria-label={`Label of ${id}`}
            value={label}
            onChange={(event) => setLabel(id, event.target.value)}
          />
          <a href="/stock">See the stock</a>
        </>
      );
    }

    function Parcels() {
      return (
        <BrowserRouter basename={useViewContext().view.basePath}>
          <h2>Parcels {context.version}</h2>
          <Routes>
            <Route index element={<Link to="/7">Parcel 7</Link>} />
            <Route path=":id" element={<Parcel />} />
          </Routes>
        </BrowserRouter>
      );
    }
    context.regions.add('MainRegion', { id: 'parcels', title: 'Parcels', view: Parcels });
  },
});
