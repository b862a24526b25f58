// The build swaps in a loader that needs no top-level `await`: see scripts/yoga.ts.
export { default as Yoga } from 'yoga-layout';
