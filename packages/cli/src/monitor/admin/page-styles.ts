export const pageStyles = `
:root {
  color-scheme: light dark;
  --page: #f4f5f7; --card: #fff; --well: #f4f5f7; --rule: #dcdfe5; --text: #191c22; --faint: #575e6b;
  --bad: #b9202a; --warning: #865400; --busy: #5a43c2; --good: #16703c; --live: #1f66c7; --canary: #c85a00;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101216; --card: #1a1d23; --well: #101216; --rule: #323741; --text: #e9ebef; --faint: #a3aab7;
    --bad: #ff8d8d; --warning: #ecbc5a; --busy: #b8a9ff; --good: #6bd397; --live: #6fb0ff; --canary: #ffa052;
  }
}
.bad { --tone: var(--bad); }
.warning { --tone: var(--warning); }
.busy { --tone: var(--busy); }
.good { --tone: var(--good); }
.quiet { --tone: var(--faint); }
.live { --series: var(--live); }
.canary { --series: var(--canary); }

* { box-sizing: border-box; }
html { scroll-padding-top: 5rem; }
body {
  max-width: 72rem; margin: 0 auto; padding: 0 clamp(0.75rem, 3vw, 2rem) 2rem;
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 0.9375rem/1.45 Inter, system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
h1, h2, h3, p, figure, pre, ol, ul { margin: 0; }
h1 { margin: 1.25rem 0 1rem; font-size: 1.625rem; line-height: 1.2; letter-spacing: -0.015em; }
h2 { font-size: 1.25rem; letter-spacing: -0.01em; }
h3 { font-size: inherit; font-weight: 600; }
a { color: inherit; }
code, pre { font: 0.8125rem/1.5 var(--mono); }
:focus-visible { outline: 2px solid var(--live); outline-offset: 2px; }
summary { width: fit-content; padding: 0.2rem 0; color: var(--faint); font-size: 0.8125rem; cursor: pointer; }
summary:hover { color: var(--text); }
.aside, figcaption, footer, #site, #updated { color: var(--faint); font-size: 0.8125rem; }

header { display: flex; flex-wrap: wrap; gap: 0 0.75rem; align-items: baseline; padding: 0.875rem 0; border-bottom: 1px solid var(--rule); }
#updated { margin-left: auto; }
#alerts { position: sticky; top: 0.5rem; z-index: 1; }
#alerts p { margin-top: 0.75rem; padding: 0.625rem 1rem; border-radius: 0.5rem; background: var(--bad); color: var(--card); font-weight: 600; }
#overview, .modules { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
footer { margin-top: 1rem; }

nav a, section { border: 1px solid var(--rule); border-radius: 0.625rem; background: var(--card); }
nav ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(10.25rem, 1fr)); gap: 0.5rem; padding: 0; list-style: none; }
nav a { display: grid; gap: 0.125rem; align-content: start; height: 100%; padding: 0.625rem 0.75rem; text-decoration: none; }
nav a:hover, nav a.bad, section.bad { border-color: var(--tone); }
nav a.bad { background: color-mix(in srgb, var(--tone) 8%, var(--card)); }
.state { display: inline-flex; gap: 0.375rem; color: var(--tone); font-size: 0.8125rem; font-weight: 600; }
.sign { flex: none; }

section { padding: 1rem clamp(0.75rem, 3vw, 1.25rem); }
.title { display: flex; flex-wrap: wrap; gap: 0.25rem 0.75rem; align-items: center; }
.title .state { padding: 0.125rem 0.625rem; border-radius: 1rem; background: color-mix(in srgb, var(--tone) 11%, var(--card)); }
.verdict, .remedy { margin-top: 0.375rem; }
.remedy { color: var(--faint); }
.remedy code, .first-steps code { padding: 0.125rem 0.375rem; border-radius: 0.25rem; background: var(--well); color: var(--text); box-decoration-break: clone; }
.remedy span { display: inline-block; }
.first-steps ol { display: grid; gap: 0.5rem; margin-top: 0.75rem; padding-left: 1.25rem; }

.comparison { display: grid; gap: 1rem 2rem; margin-top: 1rem; }
@media (min-width: 46rem) { .comparison { grid-template-columns: 19rem minmax(0, 1fr); } }
.sides { display: grid; gap: 0.875rem; align-content: start; }
.side h3::before { content: ''; display: inline-block; width: 1.25rem; margin-right: 0.5rem; border-top: 3px solid var(--series); vertical-align: middle; }
.side.live h3::before { border-top-style: dotted; }
.side h3 span { color: var(--faint); font-weight: 400; }
.side p { margin-left: 1.75rem; }
.figures strong { margin-right: 0.25rem; font-size: 1.375rem; }
figure { display: grid; grid-template-rows: auto minmax(6rem, 1fr); }
.chart { width: calc(100% - 3.25rem); height: calc(100% - 2.25rem); min-height: 3.75rem; margin: 0.75rem 0 0 2.75rem; contain: size; }
.chart, .chart svg { overflow: visible; }
.chart line { stroke: var(--rule); }
.chart text { fill: var(--faint); font-size: 0.75rem; }
.chart circle { fill: var(--series); }
.line { fill: none; stroke: var(--series); stroke-width: 2.5; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.live .line { stroke-dasharray: 3 2; }
.area { fill: var(--series); opacity: 0.1; }

.errors, .earlier { margin-top: 1rem; padding-top: 0.75rem; border-top: 1px solid var(--rule); }
.errors ol { padding: 0; list-style: none; }
.errors li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0.25rem 1rem; margin-top: 0.625rem; }
.errors li > * { grid-column: 1 / -1; }
.errors li > .message { grid-column: 1; }
.errors li > .count { grid-column: 2; font-weight: 600; }
.errors:has(> .more:not([open])) li:nth-child(n + 4):not(:focus-within, :has([open])) { display: none; }
.source, pre { padding: 0.5rem 0.75rem; border-radius: 0.375rem; background: var(--well); white-space: pre-wrap; }
.source { display: flex; flex-wrap: wrap; gap: 0 1.25rem; }
.place { font-weight: 700; }
.earlier > div { margin-top: 0.75rem; }
.earlier .errors { margin-top: 0.25rem; padding: 0; border: 0; }

@media (max-width: 45.99rem) {
  #site { order: 1; width: 100%; }
  figure { grid-template-rows: auto 9rem; }
  .errors li > .message, .errors li > .count { grid-column: 1 / -1; }
}
`;
