import { pages } from '../catalog.js';

export const painters = { auto: 'Auto', canvas: 'Canvas 2D', webgl: 'WebGL' };
export type Painter = keyof typeof painters;

const query = new URLSearchParams(location.search);
const asked = query.get('painter') ?? 'auto';

/** What the address asks for: `?page=dirty&painter=webgl`. */
export const route = {
  page: query.get('page') ?? pages[0].id,
  painter: (Object.hasOwn(painters, asked) ? asked : 'auto') as Painter,
};

/** The address of this route with a part of it changed. */
export function addressWith(change: Partial<typeof route>): string {
  return `?${new URLSearchParams({ ...route, ...change })}`;
}
