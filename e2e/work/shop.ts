// A module with the habits of real code: drawers, modals, requests on mount and effects on the whole page.
import { defineFixture } from './fixtures.ts';

export const shop = defineFixture(
  'shop',
  `
  const initial = { text: '', count: 0, stars: 0, amount: '', html: '<p>one</p><p>two</p>', isAsking: false, isOpen: false };
  /** A release that is named in setup.forgets no longer has the state. */
  const store = setup.hasState && setup.forgets !== version ? context.state('shop', { version: 1, initial }) : createStore(() => initial);
  const useKept = (key) => [useStore(store, (state) => state[key]), (value) => store.setState({ [key]: value })];
  const Text = ({ state: [text, setText], ...props }) => (
    <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} {...props} />
  );
  const Kept = () => <Text state={useKept('text')} />;
  const Own = () => <Text state={useState('')} />;

  const views = {
    Drawer() {
      const [isOpen, setOpen] = useKept('isOpen');
      const state = useState('');
      const [amount, setAmount] = useState(0);
      const [form] = useState(() => {
        const values = {};
        return { current: { get values() { return values; } } };
      });
      const fields = {
        'the view': <Text state={state} />,
        'a store': <Kept />,
        'the drawer': <Own />,
        'a number': <button onClick={() => setAmount(1 - amount)}>Switch</button>,
        'a ref': <input aria-label="Text" defaultValue={form.current.values.text} onChange={(event) => (form.current.values.text = event.target.value)} />,
      };
      return <><button onClick={() => setOpen(!isOpen)}>Toggle</button>{isOpen && fields[setup.draftIn]}</>;
    },
    Rating() {
      const [stars, setStars] = useKept('stars');
      const shows = (way) => setup.showsBy === way && stars > 0;
      return (
        <section className={shows('a class further out') ? 'rated' : undefined}><div><div>
          <button aria-label="Star" data-on={shows('a data attribute')} onClick={() => setStars(1 - stars)}>
            <svg width="20" height="20"><rect width="20" height="20" fill={shows('the fill of an icon') ? 'gold' : 'grey'} /></svg>
          </button>
        </div></div></section>
      );
    },
    Counter() {
      const [count, setCount] = useKept('count');
      return <><p>{(version === '1.0.0' ? 'Count: ' : 'Total: ') + count}</p><button onClick={() => setCount(count + 1)}>Add</button></>;
    },
    Amount: () => <Text state={useKept('amount')} type="number" />,
    Upload: () => <input type="file" aria-label="Attachment" />,
    Pages() {
      const [page, setPage] = useState('Start');
      const [count, setCount] = useState(0);
      function follow(event) {
        event.preventDefault();
        if (!setup.routesInMemory) history.pushState(history.state, '', '?page=terms' + location.hash);
        setPage('Terms');
      }
      return (
        <>
          <p>Basket: {count}</p><h2>{page}</h2><a href="?page=terms" onClick={follow}>Read on</a>
          {page === 'Start' && <div><button onClick={() => setCount(count + 1)}>Add</button></div>}
        </>
      );
    },
    Guard() {
      useEffect(() => {
        window.onbeforeunload = Object.assign(() => {}, { version });
        document.body.classList.add('editing');
        history.replaceState(history.state, '', '?by=' + version + location.hash);
        return () => ((window.onbeforeunload = null), document.body.classList.remove('editing'));
      }, []);
      return <Own />;
    },
    Modal() {
      const [isAsking, setAsking] = useKept('isAsking');
      const open = (dialog) => {
        if (!dialog || dialog.open) return;
        dialog.showModal();
        requestAnimationFrame(() => dialog.querySelector('button').focus());
      };
      useEffect(() => void fetch('answer?' + version), []);
      return <><button onClick={() => setAsking(true)}>Ask</button>{isAsking && <dialog ref={open}><button>Close</button><Kept /></dialog>}</>;
    },
    Record() {
      const [, setText] = useKept('text');
      const [record, setRecord] = useState();
      useEffect(() => {
        const url = 'answer?' + version;
        const load = {
          fetch: () => fetch(url).then((response) => response.text()),
          XMLHttpRequest: () => new Promise((resolve) => {
            const request = Object.assign(new XMLHttpRequest(), { onload: () => resolve(request.responseText) });
            request.open('GET', url);
            request.send();
          }),
          'a timer': () => new Promise((resolve) => setTimeout(resolve, 300, 'stored')),
        };
        load[setup.loadsBy]().then((text) => (setRecord(text), setText(text), note('loaded ' + version)));
      }, []);
      if (record) breakAt('data');
      return <Kept />;
    },
    Editor() {
      const [html, setHtml] = useKept('html');
      const [first] = useState({ __html: html });
      return <div role="textbox" aria-label="Text" contentEditable dangerouslySetInnerHTML={first} onInput={(event) => setHtml(event.currentTarget.innerHTML)} />;
    },
    Lazy: () => <Late onMount={() => context.events.publish(defineEvent('notes/shown'), version)} />,
  };
  const View = views[setup.view];
  context.regions.add('Main', { id: 'shop', title: 'Shop', view: () => <div><p>shop {version}</p><View /></div> });`,
  {
    top: `const Late = lazy(() => import('./late.tsx'));`,
    files: {
      'late.tsx': `
        import { useEffect } from 'react';
        export default ({ onMount }) => (useEffect(() => void onMount(), []), <p>Late</p>);`,
    },
  },
);
