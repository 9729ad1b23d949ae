import { formatSeconds } from '../../base/text/units.js';
import { layOut, type Point } from './graph-layout.js';
import type { Inventory } from './inventory.js';
import { type Markup, markup, percent } from '../../base/text/markup.js';
import type { TimedStage, Timeline } from './timeline.js';

/** Each stage's needs, without those that another of them already implies. `stages` come after what they need. */
export function directNeeds(stages: TimedStage[]): Map<string, string[]> {
  const below = new Map<string, Set<string>>();
  const direct = new Map<string, string[]>();
  for (const { name, needs } of stages) {
    const implied = new Set(needs.flatMap((need) => [...(below.get(need) ?? [])]));
    below.set(name, new Set([...needs, ...implied]));
    direct.set(
      name,
      needs.filter((need) => !implied.has(need)),
    );
  }
  return direct;
}

function curveThrough(points: Point[]): string {
  const at = (x: number, y: number): string => `${Math.round(x)},${Math.round(y)}`;
  return points
    .map(({ x, y }, index) => {
      const last = points[index - 1];
      return last ? `C${at((last.x + x) / 2, last.y)} ${at((last.x + x) / 2, y)} ${at(x, y)}` : `M${at(x, y)}`;
    })
    .join('');
}

export function graphSection({ stages, components }: Inventory, { criticalPath }: Timeline): Markup {
  const direct = directNeeds(stages);
  const graph = layOut(direct, (name) => ({ width: name.length * 7.3 + 14, height: 22 }));

  const edges = [...direct].flatMap(([name, needs]) =>
    needs.map((need) => {
      const [from, to] = [graph.node(need), graph.node(name)];
      // Every second point is a bend between two columns, which the curve makes by itself.
      const passes = graph
        .edge(need, name)
        .points.slice(1, -1)
        .filter((_, index) => index % 2 === 1);
      const points = [{ x: from.x + from.width / 2, y: from.y }, ...passes, { x: to.x - to.width / 2, y: to.y }];
      const critical = criticalPath.includes(name) && criticalPath[criticalPath.indexOf(name) - 1] === need;
      return markup`<path class="${critical && 'critical'}" d="${curveThrough(points)}"/>`;
    }),
  );
  const nodes = stages.map(({ name, needs }) => {
    const { x, y, width, height } = graph.node(name);
    const place = components.find((each) => each.name === name)?.place ?? 'output';
    return markup`<g class="${place}" transform="translate(${Math.round(x)} ${Math.round(y)})"><title>${name} needs ${needs.join(', ') || 'no other stage'}</title>
<rect x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="5"/><text>${name}</text></g>`;
  });
  const { width, height } = graph.graph();
  return markup`<p class="quiet">A stage needs those on its left; a line that others imply is left out.
<span class="key target">for the target</span> <span class="key sdk">in the SDK</span> <span class="key build">only for other stages</span> <span class="key output">outputs</span></p>
<div class="graph"><svg role="img" aria-label="The graph of stages" viewBox="0 0 ${width} ${height}" style="max-width:${width}px;min-width:${Math.round(width * 0.7)}px">${edges}${nodes}</svg></div>`;
}

function criticalSeconds({ bars }: Timeline): number {
  return bars.reduce((sum, { critical, seconds }) => sum + (critical ? seconds : 0), 0);
}

export function timelineSection(timeline: Timeline): Markup {
  const { bars, measured, criticalPath } = timeline;
  const end = Math.max(...bars.map(({ start, seconds }) => start + seconds));
  const rows = bars.map(
    ({ name, start, seconds, critical }) => markup`<div class="${critical && 'critical'}"><span>${name}</span>
<span class="track" title="From ${formatSeconds(start)}"><i style="left:${percent(start, end)};width:${percent(seconds, end)}"></i></span>
<span class="number">${formatSeconds(seconds)}</span></div>\n`,
  );
  const basis = measured
    ? 'Stages are shown when they ran, without the pauses in which none did.'
    : 'The stages come from several builds or from a cache, so each is shown with the time that it took then, starting as soon as it could.';
  return markup`<p class="quiet">${basis} The chart spans ${formatSeconds(end)}.</p>
<p>The <b class="critical">critical path</b> takes ${formatSeconds(criticalSeconds(timeline))}: ${criticalPath.join(' → ')}.</p>
<div class="timeline">${rows}</div>`;
}
