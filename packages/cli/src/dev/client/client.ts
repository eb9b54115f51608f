// Runs in the browser. The page loads it as a script, and the manifest lists it as a module too, which
// is how it hears of failures that the host keeps from users.
import type { Boot } from '../boot/boot.ts';
import { createOverlay } from './create-overlay.ts';
import { createUpdater } from './create-updater.ts';
import { describeFailure, type Failure } from './describe-failure.ts';
import type { Problem, Status } from './status.ts';

interface Module {
  readonly name: string;
  readonly error?: Failure;
  readonly waiting?: { readonly reason: string; readonly message: string };
}

/** The part of a module's context that is used here. The CLI does not depend on the infrastructure. */
interface Context {
  readonly settings: { readonly devStamp: string };
  readonly modules: {
    list(): Module[];
    subscribe(listener: (module: Module) => void): unknown;
    update(name: string): Promise<void>;
  };
  readonly diagnostics: {
    subscribe(listener: (activity: { report?: Failure & { level: string; code?: string } }) => void): unknown;
  };
}

const mostFailures = 20;
const page = document.querySelector<HTMLElement>('script[data-mullion-dev]')?.dataset.mullionDev;
const show = createOverlay();
const failures = new Map<string, Failure & { problem?: Problem }>();
const boot = Reflect.get(self, Symbol.for('mullion.dev')) as Boot | undefined;
/** What the policy has blocked since the last save, in the server's words. */
const violations = new Set<string>();
const reported = new Set<string>();
const waits = new Set<string>();
let status: Status | undefined;
let stampInHost: string | undefined;
let isLost = false;
let events: EventSource | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isCurrent({ module = '', version }: Failure) {
  const newest = status?.builds[module]?.version;
  return newest !== undefined && newest === (version ?? newest);
}

function render() {
  const lost = { title: 'mullion dev has stopped', text: 'Saves will show here when it runs again.' };
  show([
    ...(isLost ? [lost] : []),
    ...(boot?.refusal ? [{ title: 'React Refresh is off', text: boot.refusal }] : []),
    ...[...violations].map((text) => ({ title: 'The page blocked something', text })),
    ...[...failures.values()].filter(isCurrent).flatMap(({ problem }) => problem ?? []),
    ...(status?.problems ?? []),
  ]);
}

async function record({ module, version, phase, message, cause }: Failure) {
  const key = JSON.stringify([module, version, message]);
  if (failures.has(key)) return;
  const failure = { module, version, phase, message, cause };
  failures.set(key, failure);
  for (const oldest of [...failures.keys()].slice(0, -mostFailures)) failures.delete(oldest);
  Object.assign(failure, { problem: await describeFailure(failure) });
  render();
}

async function reportViolations() {
  for (const violation of boot?.violations.splice(0) ?? []) {
    const key = JSON.stringify(violation);
    if (reported.has(key)) continue;
    reported.add(key);
    const address = new URL(`../violation?${new URLSearchParams({ ...violation })}`, import.meta.url);
    const text = await fetch(address, { method: 'POST' }).then(
      (response) => response.text(),
      () => key,
    );
    violations.add(text);
    render();
  }
}

/** It is advice and no failure, so it stays out of the overlay. */
function reportWait(name: string, message: string) {
  // The first sentence names the version, which would make news of every save.
  const text = `A real release of '${name}' would wait here. ${message.replace(/^.*? is waiting\. /, '')}`;
  if (waits.has(text)) return;
  waits.add(text);
  console.warn(text);
  warnInTerminal(text);
}

function warnInTerminal(text: string) {
  // If the server has stopped, the overlay says so.
  fetch(new URL(`../wait?${new URLSearchParams({ text })}`, import.meta.url), { method: 'POST' }).catch(
    () => {},
  );
}

/** After these, the module's views and scope are as they were. */
const harmless = ['command', 'event', 'navigate', 'state', 'run'];

const update =
  boot &&
  createUpdater({
    boot,
    getStatus: () => status,
    isBroken: (name) =>
      [...failures.values()].some(
        (each) => each.module === name && isCurrent(each) && !harmless.includes(each.phase ?? ''),
      ),
    onUpdated(name) {
      for (const [key, { module }] of failures) if (module === name) failures.delete(key);
      render();
    },
  });
if (boot)
  boot.onChange = () => {
    update?.();
    reportViolations();
  };

/** The host listens only once it is idle, so this asks until the host has the newest manifest. */
function askHost(pause = 100) {
  clearTimeout(timer);
  if (isLost || stampInHost === status?.stamp) return;
  dispatchEvent(new Event('mullion:check'));
  timer = setTimeout(askHost, pause, Math.min(pause * 1.5, 1000));
}

function onStatus({ data }: MessageEvent<string>) {
  const before = status;
  status = JSON.parse(data) as Status;
  if (page !== undefined && status.page !== page) return location.reload();
  isLost = false;
  for (const [key, { module = '', version }] of failures) {
    const newest = status.builds[module]?.version;
    if (before && before.builds[module]?.version !== newest && version !== newest) failures.delete(key);
  }
  if (before && JSON.stringify(before.builds) !== JSON.stringify(status.builds)) {
    violations.clear();
    reported.clear();
  }
  boot?.onChange?.();
  askHost();
  render();
}

/** A browser opens six connections to a server at most, so a hidden tab gives its own up. */
function connect() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL('../events', import.meta.url));
  events.addEventListener('message', onStatus);
  events.addEventListener('error', () => {
    // Leaving the page ends the stream too, but for good.
    isLost = events?.readyState === EventSource.CONNECTING;
    render();
  });
}

document.addEventListener('visibilitychange', connect);
connect();

/** Runs again for each new manifest, as the stamp is among its settings. */
export function activate({ settings, modules, diagnostics }: Context): void {
  stampInHost = settings.devStamp;
  diagnostics.subscribe(({ report }) => report?.level === 'error' && record(report));
  diagnostics.subscribe(({ report }) => report?.code === 'ID_CLASH' && warnInTerminal(report.message));
  // A developer wants to see a save, even at the cost of what they have typed or opened.
  function updateNow({ name, waiting }: Module) {
    if (!waiting || waiting.reason === 'reload') return;
    reportWait(name, waiting.message);
    return modules.update(name);
  }
  modules.subscribe(updateNow);
  // A module may have failed, or begun to wait, before this one was there to hear it.
  setTimeout(() =>
    modules.list().forEach((module) => (module.error ? record(module.error) : updateNow(module))),
  );
}
