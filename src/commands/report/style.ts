import { markup } from '../../base/text/markup.js';

export const style = markup`<style>
:root { color-scheme: light dark; --page: #fff; --ink: #1b2230; --quiet: #5b6577; --line: #dde1e8; --panel: #f4f6f9;
  --link: #1558c0; --hot: #c2410c; --bar: #8b9bb8; --head: 72%; --tile: 87%; --strength: 62% }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161d; --ink: #e6e9ef; --quiet: #9aa4b5; --line: #2c3442; --panel: #1b212b;
    --link: #7db1ff; --hot: #fb923c; --bar: #5f7093; --head: 30%; --tile: 20%; --strength: 42% }
}
* { box-sizing: border-box }
body { max-width: 1148px; margin: 0 auto; padding: 24px 24px 64px; background: var(--page); color: var(--ink);
  font: 14px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 4px 16px }
nav { margin-left: auto; display: flex; flex-wrap: wrap; gap: 16px }
h1 { margin: 0; font-size: 26px }
h2 { margin: 32px 0 4px; font-size: 18px }
p { margin: 0 0 12px }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
code { font: 12px/1.5 ui-monospace, monospace; overflow-wrap: anywhere }
table { width: 100%; border-collapse: collapse }
th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }
th, .quiet, .hash { color: var(--quiet); font-weight: normal }
.hash { display: block }
@media (min-width: 900px) { .hash { white-space: nowrap } }
section { overflow-x: auto }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
b.critical { color: var(--hot) }
.hardening td:not(:first-child) { white-space: nowrap }
.hardening code { overflow-wrap: normal }
details.hardening summary { padding: 8px 0; color: var(--link); cursor: pointer }
.figures { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 16px }
.figures div { flex: 1 1 auto; padding: 8px 14px; border-radius: 8px; background: var(--panel); color: var(--quiet) }
.figures b { display: block; color: var(--ink); font-size: 19px }
.treemap { position: relative }
.treemap a { position: absolute; overflow: hidden; color: inherit; font-size: 12px; line-height: 18px;
  text-indent: 5px; text-overflow: ellipsis; white-space: nowrap; text-decoration: none }
.treemap .owner { background: hsl(var(--hue) var(--strength) var(--head)); line-height: 20px }
.treemap .file { background: hsl(var(--hue) var(--strength) var(--tile));
  box-shadow: inset 0 0 0 0.5px hsl(var(--hue) var(--strength) var(--head)) }
.treemap .file:hover { box-shadow: inset 0 0 0 2px var(--ink) }
.treemap small { display: block; font-size: inherit; opacity: 0.75 }
.shares { margin-top: 16px }
.shares summary, .timeline div { display: grid; align-items: center; gap: 12px; padding: 1px 4px }
.shares summary { grid-template-columns: minmax(6em, 13em) 1fr 6em 4em 6.5em; cursor: pointer }
.shares summary:hover, .timeline div:hover, details[open] summary { background: var(--panel) }
.shares table { margin: 0 0 16px 24px; width: calc(100% - 24px); scroll-margin-top: 48px }
.shares td { padding-block: 1px }
.track { position: relative; height: 12px }
.track i { position: absolute; height: 100%; min-width: 2px; border-radius: 2px; background: var(--bar) }
.shares .track i { background: hsl(var(--hue) var(--strength) 55%) }
.timeline div { grid-template-columns: minmax(6em, 13em) 1fr 7em }
.timeline .critical i { background: var(--hot) }
.timeline .critical { font-weight: 600 }
.target { --fill: hsl(212 var(--strength) var(--tile)) }
.sdk { --fill: hsl(140 var(--strength) var(--tile)) }
.build { --fill: var(--panel) }
.output { --fill: hsl(280 var(--strength) var(--tile)) }
.key { padding: 1px 8px; border: 1px solid var(--line); border-radius: 5px; background: var(--fill); color: var(--ink);
  white-space: nowrap }
.graph { overflow-x: auto }
.graph path { fill: none; stroke: var(--bar) }
.graph path.critical { stroke: var(--hot); stroke-width: 2 }
.graph rect { fill: var(--fill); stroke: var(--line) }
.graph text { fill: var(--ink); font: 12px ui-monospace, monospace; text-anchor: middle; dominant-baseline: central }
@media (max-width: 600px) { .shares summary { grid-template-columns: 8em 1fr 6em } .shares summary .quiet { display: none } }
</style>`;
