import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import url from 'us-atlas/counties-albers-10m.json?url';

type Named = GeometryCollection<{ name: string }>;
type Line = number[][];

const toData = (lines: Line[]) => lines.map((line) => `M${line.join(' ')}`).join('');

/** The shoelace formula. A hole winds the other way, and so counts against. */
function areaOf(rings: Line[]): number {
  const twice = rings.flatMap((ring) => ring.slice(1).map(([x, y], i) => ring[i][0] * y - ring[i][1] * x));
  return Math.abs(twice.reduce((sum, part) => sum + part, 0)) / 2;
}

/** The Census Bureau's counties as SVG path data, already projected to about 975 by 610. */
export async function loadAtlas() {
  const atlas: Topology<{ counties: Named; states: Named }> = await (await fetch(url)).json();
  const { counties, states } = atlas.objects;
  const stateNames = new Map(
    feature(atlas, states).features.map(({ id, properties }) => [id, properties.name]),
  );
  return {
    counties: feature(atlas, counties).features.map(({ id, properties, geometry }) => {
      const rings =
        geometry.type === 'MultiPolygon'
          ? geometry.coordinates.flat()
          : geometry.type === 'Polygon'
            ? geometry.coordinates
            : [];
      // A county's code starts with its state's.
      const name = `${properties.name}, ${stateNames.get(String(id).slice(0, 2))}`;
      return { name, data: toData(rings), area: areaOf(rings) };
    }),
    stateBorders: toData(mesh(atlas, states, (a, b) => a !== b).coordinates),
  };
}
