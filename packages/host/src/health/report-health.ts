// Tells the site's monitor which releases this browser has run, and which of them have failed. Only a site that has one fetches this.
import type { Report } from '@mullion/infrastructure';
import type { Runtime } from '@mullion/infrastructure/hosting';
import type { HealthReport } from '@mullion/manifest';
import { stepOf } from '@mullion/manifest/internal';
import { listAskedCanaries } from '../catalogs/choose-canary.ts';
import type { Plan } from '../catalogs/plan.ts';
import type { Registry } from '../modules/create-registry.ts';
import { getRelease, type ModuleState } from '../modules/module-state.ts';
import type { Blamer } from './create-blame.ts';
import { createSender, type ReportEditor } from './create-sender.ts';
import { describeFailure } from './describe-failure.ts';

export interface HealthOptions {
  readonly registry: Registry;
  readonly runtime: Runtime;
  readonly blame: Blamer;
  readonly signal: AbortSignal;
  readonly beforeReport?: ReportEditor;
}

/** Not `state`, where the browser's storage is at fault, nor `dispose`, which a canary's arrival causes on one side only. */
const runningPhases = /^(activate|render|navigate|command|event|run)$/;
const excusedCodes = /^(RELOAD_NEEDED|RELEASE_SUSPECTED)$/;

/** A browser speaks only of the release that it was meant to run, so a failed canary never counts for the live one. */
const describeSide = ({ name, releases: [release], canary }: Plan) =>
  release?.version && !release.module
    ? { module: name, version: release.version, step: stepOf(canary) }
    : undefined;

export function reportHealth({ registry, runtime, blame, signal, beforeReport }: HealthOptions): void {
  if (listAskedCanaries().some(Boolean)) return;
  /** Each module's first failure in its present step. */
  const failures = new Map<string, HealthReport>();
  const senders = new Map<string, ReturnType<typeof createSender>>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function listReports(state: ModuleState): HealthReport[] {
    const side = describeSide(state.plan);
    const id = state.plan.releases[0]?.id ?? '';
    if (!side || !state.isListed) return [];
    const { error } = state.failures.get(id) ?? {};
    if (error && !excusedCodes.test(error.code) && (navigator.onLine || !error.isTemporary))
      noteFailure(state.plan, error.phase, error.cause);
    const failure = findFailure(state.plan);
    if (failure) return [{ ...side, kind: 'ran' }, failure];
    return getRelease(state)?.id === id ? [{ ...side, kind: 'ran' }] : [];
  }

  function findFailure(plan: Plan) {
    const [side, failure] = [describeSide(plan), failures.get(plan.name)];
    return failure?.version === side?.version && failure?.step === side?.step ? failure : undefined;
  }

  function noteFailure(plan: Plan, phase: string, cause: unknown) {
    const side = describeSide(plan);
    if (side && !findFailure(plan))
      failures.set(plan.name, { ...side, kind: 'failed', error: describeFailure(phase, cause, location) });
  }

  /** It counts for every release on the stack, as a provider may throw for a consumer's mistake. */
  function onReport(report: Report) {
    if (report.level !== 'error' || !runningPhases.test(report.phase)) return;
    for (const { module = '', version } of [report, ...blame.list(report.cause)]) {
      const plan = registry.get(module)?.plan;
      if (plan && plan.releases[0]?.version === version) noteFailure(plan, report.phase, report.cause);
    }
    sendSoon();
  }

  function edit(report: HealthReport) {
    try {
      return beforeReport ? beforeReport(report) : report;
    } catch (error) {
      // Logging it as the page's error would lead back here.
      return void console.error(error);
    }
  }

  function send() {
    timer = undefined;
    if (signal.aborted) return;
    const due = new Map<string, HealthReport[]>();
    for (const state of registry.list()) {
      const { monitor } = state.plan.settings;
      const base = state.plan.releases[0]?.base;
      if (typeof monitor !== 'string' || !monitor || !URL.canParse(monitor, base)) continue;
      const { href } = new URL(monitor, base);
      due.set(href, [...(due.get(href) ?? []), ...listReports(state)]);
    }
    for (const [url, reports] of due) {
      if (!senders.has(url)) senders.set(url, createSender(url, edit, sendSoon));
      void senders.get(url)?.(reports);
    }
  }
  const sendSoon = () => void (timer ??= setTimeout(send));

  const stops = [
    registry.subscribe(sendSoon),
    runtime.activity.subscribe((activity) => activity.kind === 'report' && onReport(activity.report)),
  ];
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  // The shell may have dropped reports for want of a consent that the user has given since.
  document.addEventListener('visibilitychange', send, { signal });
  blame.early?.forEach(onReport);
  sendSoon();
}
