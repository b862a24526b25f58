import { expect, it } from 'vitest';
import { Column, Widget, type BoxOptions } from '../../src/widgets/index.js';
import { Dice } from '../support/dice.js';
import { add } from '../window/page-support.js';

/** A widget, and an element that is given the same style. */
interface Twin {
  widget: Widget;
  element: HTMLElement;
  children: Twin[];
}

const ALIGNMENTS = ['stretch', 'start', 'center', 'end'] as const;
const SIZES = /^(width|height|min|max|gap|padding|margin|basis)/;
const CSS_NAMES: Record<string, string> = {
  direction: 'flexDirection',
  align: 'alignItems',
  justify: 'justifyContent',
  grow: 'flexGrow',
  shrink: 'flexShrink',
  basis: 'flexBasis',
  wrap: 'flexWrap',
};

function style({ widget, element }: Twin, options: BoxOptions): void {
  widget.set(options);
  for (const [key, value] of Object.entries(options)) {
    const parts = [key === 'wrap' ? (value ? 'wrap' : 'nowrap') : (value ?? '')].flat();
    const css = parts.map((part) => (SIZES.test(key) && typeof part === 'number' ? `${part}px` : part));
    Object.assign(element.style, {
      [CSS_NAMES[key] ?? key]: css.join(' ').replace(/^(start|end)$/, 'flex-$1'),
    });
  }
}

function boxStyle(dice: Dice): BoxOptions {
  const wrap = dice.chance(0.3);
  return {
    // Yoga differs from CSS in how it stretches the children of a column that wraps.
    direction: wrap ? 'row' : dice.pick(['row', 'column']),
    gap: dice.int(0, 8),
    padding: [dice.int(0, 6), dice.int(0, 6), dice.int(0, 6), dice.int(0, 6)],
    align: dice.pick(ALIGNMENTS),
    justify: dice.pick(['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly']),
    wrap,
  };
}

function itemStyle(dice: Dice, isBox: boolean): BoxOptions {
  const size = () => (isBox ? dice.int(80, 300) : dice.chance(0.2) ? null : dice.int(10, 90));
  const [width, height, isLimited] = [size(), size(), dice.chance(0.2)];
  // Where a limit, or a size of 0, stops an item, Yoga shares the rest out in two passes, and CSS in as many as it takes.
  const flex = () => (isLimited ? 0 : dice.pick([0, 1, 2]));
  return {
    width,
    height,
    grow: flex(),
    shrink: isBox ? 0 : Math.min(1, flex()),
    minWidth: isLimited ? dice.int(20, 40) : 0,
    maxHeight: isLimited ? dice.int(30, 60) : null,
    margin: [dice.int(0, 6), dice.int(0, 6), dice.int(0, 6), dice.int(0, 6)],
    alignSelf: dice.chance(0.3) ? dice.pick(ALIGNMENTS) : null,
  };
}

function grow(dice: Dice, parent: HTMLElement, depth: number): Twin {
  const isBox = depth === 0 || (depth < 3 && dice.chance(0.4));
  const element = add(
    'div',
    'display:flex;box-sizing:border-box;min-height:0;align-content:flex-start',
    parent,
  );
  const children = isBox ? dice.times(1, 4, () => grow(dice, element, depth + 1)) : [];
  const widget = isBox ? new Column({ children: children.map((child) => child.widget) }) : new Widget();
  const twin = { widget, element, children };
  style(twin, { ...itemStyle(dice, isBox), ...(isBox && boxStyle(dice)) });
  return twin;
}

const flatten = (twin: Twin): Twin[] => [twin, ...twin.children.flatMap(flatten)];

function worstError(root: Twin): number {
  const origin = root.element.getBoundingClientRect();
  const errors = flatten(root).flatMap(({ widget, element }) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const at = widget.toWindow({ x: 0, y: 0 });
    return [at.x - x + origin.x, at.y - y + origin.y, widget.width - width, widget.height - height];
  });
  return Math.max(...errors.map(Math.abs));
}

it("agrees with the browser's flexbox to a pixel, on random trees and after random changes", () => {
  const wrong = [];
  for (let seed = 1; seed <= 150; seed++) {
    const dice = new Dice(seed);
    const root = grow(dice, add('div', 'position:absolute'), 0);
    for (let change = 0; change < 5; change++) {
      if (worstError(root) > 1) wrong.push(`seed ${seed}, change ${change}`);
      const twin = dice.pick(flatten(root));
      const isBox = twin.children.length > 0;
      style(twin, isBox && dice.chance(0.5) ? boxStyle(dice) : itemStyle(dice, isBox));
    }
  }
  expect(wrong).toEqual([]);
});
