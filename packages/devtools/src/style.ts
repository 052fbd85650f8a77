export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f5f7f4; --line: #d5dbd3; --text: #1d241c; --quiet: #5b665a;
  --accent: #256b2a; --tint: #e0f0df; --alert: #9a4a00; --mono: ui-monospace, Menlo, Consolas, monospace }
@media (prefers-color-scheme: dark) { :root { --page: #141814; --panel: #1c221c; --line: #384237; --text: #e3e9e2;
  --quiet: #9ca99a; --accent: #83cf88; --tint: #233a25; --alert: #ffb86b } }
* { box-sizing: border-box }
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / 17rem minmax(0, 1fr);
  font: 15px/1.45 system-ui, sans-serif; background: var(--page); color: var(--text) }
a { color: var(--accent); text-decoration: none }
a:hover { text-decoration: underline }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px }
small, .quiet { color: var(--quiet) }
small { margin-left: .6em }
ul, ol { list-style: none; margin: 0; padding: 0 }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: .3rem 1.5rem; align-items: center; padding: .5rem 1rem;
  border-bottom: 1px solid var(--line) }
nav a, aside li a { display: inline-block; padding: .2rem .5rem; border-radius: 6px; color: inherit }
nav .alert { color: var(--alert); font-weight: 600 }
[aria-current=true] { background: var(--tint) }
aside { display: flex; flex-direction: column; padding: .75rem .5rem 0; background: var(--panel); border-right: 1px solid var(--line) }
aside p, label { display: flex; align-items: center; gap: .2rem }
aside p { justify-content: space-between; margin: .4rem .3rem; font-size: 13px }
aside ul { overflow: auto }
aside li a { display: block; overflow-wrap: anywhere }
[type=search] { padding: .4rem .5rem; font: inherit; color: inherit; background: var(--page); border: 1px solid var(--line); border-radius: 6px }
main { overflow: auto; padding: 0 1.5rem 2rem; overflow-wrap: anywhere }
main:focus-visible { outline: none }
h1 { font-size: 1.5rem; margin: 1rem 0 0 }
h2 { font-size: 1rem; margin: 1.3rem 0 .4rem }
p { margin: .3rem 0 }
dt { margin-top: .8rem; font-weight: 600 }
dd { margin: 0; white-space: pre-wrap }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 0 2rem }
.method { margin: .5rem 0 }
.chain { display: flex; flex-wrap: wrap; gap: .4rem 0 }
.chain li + li::before { content: '\\2192'; margin: 0 .5rem; color: var(--quiet) }
.chain span, .chain code { display: inline-block; padding: .15rem .6rem; border-radius: 6px; background: var(--tint) }
.chain code { font: 600 14px/1.5 var(--mono); background: none; border: 1px solid var(--line) }
.graph { margin-top: .8rem; overflow: auto; background: var(--panel); border-radius: 8px }
svg { display: block; margin: auto }
svg rect { fill: var(--page); stroke: var(--quiet) }
svg text { font: 13px var(--mono); fill: var(--text); text-anchor: middle }
svg .note { font-size: 11px; fill: var(--quiet) }
svg marker { fill: var(--quiet) }
.chosen rect, svg a:hover rect { fill: var(--tint); stroke: var(--accent); stroke-width: 2 }
.other rect { fill: none; stroke: var(--line) }
.edge { fill: none; stroke: var(--quiet); stroke-width: 1.2 }
.deferred { stroke-dasharray: 5 4 }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 14px }
th { width: 28%; font-weight: 400; text-align: left }
th + td { width: 5.2rem; padding-right: .8rem; text-align: right; font-variant-numeric: tabular-nums; color: var(--quiet) }
tr:hover { background: var(--panel) }
.bar { min-width: 3px; height: .7rem; border-radius: 2px; background: var(--quiet); opacity: .55 }
.waited { background: var(--accent); opacity: 1 }
@media (max-width: 700px) {
  body { display: block; height: auto }
  aside { max-height: 12rem; border: 0 }
  main { padding: 0 1rem 2rem }
}
`;
