import { expect, test } from 'vitest';
import { drawn, expectSameUpToEdges } from './scene.js';

const bar = (x: number, y: number, width: number) =>
  drawn({ width: 40, height: 40 }, (context) => context.fillRect(x, y, width, 20));

test('expectSameUpToEdges allows for anti-aliasing, but not for a shift or a bolder line', () => {
  expectSameUpToEdges(bar(10.1, 9.9, 9.9), bar(10, 10, 10));
  expect(() => expectSameUpToEdges(bar(11, 10, 10), bar(10, 10, 10))).toThrow('centre');
  expect(() => expectSameUpToEdges(bar(10, 11, 10), bar(10, 10, 10))).toThrow('centre');
  expect(() => expectSameUpToEdges(bar(9, 10, 3), bar(10, 10, 1))).toThrow('coverage');
});
