import { fromSVG, toSVG } from 'nixie-ui/svg';
import { expect, test } from 'vitest';
import { countWork } from '../support/count-work.js';
import { svg } from './support/samples.js';

const path = (attributes = '') => `<path d="M0 0C5 0 9 9 0 9z" ${attributes}/>`;

test.each<[string, (i: number) => string]>([
  ['rules for classes', (i) => `<style>.c${i} { fill: red }</style>${path(`class="c${i}"`)}`],
  [
    'rules for what is in a group',
    (i) => `<style>#g${i} path { fill: red }</style><g id="g${i}">${path()}</g>`,
  ],
  ['copies', (i) => `${path(`id="p${i}"`)}<use href="#p${i}" x="3"/>`],
  [
    'gradients',
    (i) =>
      `<linearGradient id="g${i}"><stop/><stop offset="1"/></linearGradient>${path(`fill="url(#g${i})"`)}`,
  ],
  ['clips', (i) => `<clipPath id="c${i}">${path()}</clipPath>${path(`clip-path="url(#c${i})"`)}`],
  ['users of one clip', (i) => (i ? path('clip-path="url(#c)"') : `<clipPath id="c">${path()}</clipPath>`)],
  ['texts', (i) => `<text>${i}<tspan fill="red">!</tspan></text>`],
])('ten times the %s take no more than ten times the work, in and out', async (_, make) => {
  const workFor = (count: number) => {
    const file = svg(Array.from({ length: count }, (_, i) => make(i)).join(''));
    return countWork(async () => toSVG(await fromSVG(file)));
  };
  const growth = (await workFor(300)) / (await workFor(30));
  expect(growth).toBeGreaterThan(5);
  expect(growth).toBeLessThan(11);
});
