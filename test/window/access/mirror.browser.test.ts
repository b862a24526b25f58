import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import {
  ShapeGroup,
  ShapeRect,
  V,
  type Shape,
  type ShapeRectOptions,
  type Window,
} from '../../../src/index.js';
import { keyboard, mouse } from '../../support/devices.js';
import { Dice } from '../../support/dice.js';
import { openWindow } from '../../support/scene.js';
import { add } from '../page-support.js';

const button = (label: string, options?: ShapeRectOptions) =>
  new ShapeRect({ role: 'button', label, focusable: true, width: 30, height: 20, ...options });
const elementOf = ({ label }: Shape) => page.getByLabelText(label, { exact: true }).element() as HTMLElement;
const open = (...shapes: Shape[]) => openWindow({ renderer: 'canvas' }, ...shapes);

function groupOf(options: ConstructorParameters<typeof ShapeGroup>[0], ...children: Shape[]): ShapeGroup {
  const group = new ShapeGroup(options);
  group.push(...children);
  return group;
}

function mutationsBy(win: Window, change: () => void): MutationRecord[] {
  const observer = new MutationObserver(() => {});
  observer.observe(win.element!, { subtree: true, attributes: true, childList: true, characterData: true });
  change();
  win.poll();
  const records = observer.takeRecords();
  observer.disconnect();
  return records;
}

/** The labels of the shown shapes that have a role, nested, read from the scene and from the page. */
function sceneOutline(shape: Shape): string {
  const inside = shape.kind === 'group' ? shape.children.map(sceneOutline).join('') : '';
  return !shape.visible ? '' : shape.role || shape.focusable ? `${shape.label}(${inside})` : inside;
}
function pageOutline(element: Element): string {
  const inside = [...element.children].map(pageOutline).join('');
  if (!element.checkVisibility() || element.localName === 'textarea') return '';
  return element.role ? `${element.ariaLabel}(${inside})` : inside;
}

function expectOver(win: Window, shape: Shape): void {
  const { min, max } = shape.bounds;
  const corners = [min, max, V(min.x, max.y), V(max.x, min.y)].map((corner) => shape.toWindow(corner));
  const [found, origin] = [elementOf(shape), win.canvas].map((element) => element.getBoundingClientRect());
  const [xs, ys] = [corners.map(({ x }) => x * win.pixelZoom), corners.map(({ y }) => y * win.pixelZoom)];
  expect(found.left - origin.left).toBeCloseTo(Math.min(...xs), 0);
  expect(found.top - origin.top).toBeCloseTo(Math.min(...ys), 0);
  expect(found.right - origin.left).toBeCloseTo(Math.max(...xs), 0);
  expect(found.bottom - origin.top).toBeCloseTo(Math.max(...ys), 0);
}

describe('the mirror', () => {
  it.each([1, 2, 3])(
    'keeps the nesting, order and places of a scene that changes at random (%i)',
    async (seed) => {
      const dice = new Dice(seed);
      const groups = Array.from({ length: 6 }, (_, i) => new ShapeGroup({ label: `g${i}` }));
      const shapes: Shape[] = [...groups, ...Array.from({ length: 14 }, (_, i) => button(`b${i}`))];
      const win = await openWindow({ renderer: 'canvas', pixelZoom: seed === 3 ? 2 : 1 }, ...shapes);
      const holds = (group: Shape, shape: Shape | null): boolean =>
        !!shape && (shape === group || holds(group, shape.parent));
      const isShown = (shape: Shape | null): boolean =>
        shape === win || (!!shape?.visible && isShown(shape.parent));
      const changes: ((shape: Shape, group: ShapeGroup) => unknown)[] = [
        (shape, group) => holds(shape, group) || group.push(shape),
        (shape, group) => holds(shape, group) || group.pushBottom(shape),
        (shape) => win.push(shape),
        (shape) => shape.parent?.lift(shape),
        (shape) => shape.parent?.sink(shape),
        (shape) => shape.parent?.floatToTop(shape),
        (shape) => (shape.visible = dice.chance(0.8)),
        (shape) => (shape.role = dice.chance(0.7) ? 'group' : null),
        (shape) => shape.set({ x: dice.float(-30, 90), y: dice.float(-30, 90) }),
        (shape) => shape.set({ rotation: dice.float(0, 6), scaleX: dice.float(0.5, 1.5) }),
        (_, group) => group.set(dice.chance(0.5) ? { width: 80, height: 60 } : { width: null, height: null }),
        (shape) => shape.focus(),
      ];
      for (let frame = 0; frame < 150; frame++) {
        for (let i = 0; i <= frame % 6; i++) dice.pick(changes)(dice.pick(shapes), dice.pick(groups));
        win.poll();
        expect(pageOutline(win.element!)).toBe(sceneOutline(win));
        const shape = dice.pick(shapes);
        if (shape.role && isShown(shape) && shape.bounds.max.x > shape.bounds.min.x) expectOver(win, shape);
        if (win.focusedShape) expect(document.activeElement).toBe(elementOf(win.focusedShape));
        expect(win.focused).toBe(true);
      }
    },
  );

  it('costs one write for a moved group, and nothing for shapes without a role', async () => {
    const buttons = Array.from({ length: 50 }, (_, i) => button(`b${i}`));
    const plain = Array.from({ length: 100 }, () =>
      groupOf({ cache: false }, new ShapeRect({ width: 2, height: 2 })),
    );
    const group = groupOf({}, ...buttons);
    const win = await open(group, ...plain);
    expect(win.element!.querySelectorAll('*').length).toBeLessThan(60);
    expect(mutationsBy(win, () => (group.x = 9))).toHaveLength(1);
    expect(mutationsBy(win, () => (buttons[7].label = 'Seven'))).toHaveLength(1);
    expect(mutationsBy(win, () => group.floatToTop(buttons[0]))).toHaveLength(2);
    expect(mutationsBy(win, () => (buttons[7].fill = 'red'))).toEqual([]);
    expect(mutationsBy(win, () => plain.forEach((shape) => shape.x++))).toEqual([]);
    win.lift(group);
    win.poll();
    expect(win.element!.querySelectorAll('*').length).toBeLessThan(6);
  });

  it('tells states, relations and live text, and keeps markup as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const option = button('Pear', { role: 'option', focusable: false, states: { selected: true } });
    const list = groupOf({ role: 'listbox', label: markup, focusable: true }, option);
    const status = new ShapeRect({ role: 'status', label: 'Idle', width: 9, height: 9 });
    list.states = { activedescendant: option, describedby: [status, option] };
    const win = await open(list, status);
    const element = page.getByRole('listbox', { name: markup }).element();
    const live = page.getByRole('status').element();
    expect(element.ariaActiveDescendantElement).toBe(page.getByRole('option', { selected: true }).element());
    expect(element.ariaDescribedByElements).toEqual([live, elementOf(option)]);
    expect((await axe.run(win.element!, { runOnly: ['wcag2a', 'wcag2aa'] })).violations).toEqual([]);
    status.label = markup;
    list.states = {};
    win.poll();
    expect([live.textContent, live.isConnected, document.images.length]).toEqual([markup, true, 0]);
    expect(element.hasAttribute('aria-activedescendant')).toBe(false);
  });

  it('is found by its place, and its activation is a click', async () => {
    const ok = button('OK');
    const win = await open(ok);
    const { x, y } = elementOf(ok).getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 5)).toBe(elementOf(ok));
    elementOf(ok).click();
    win.poll();
    expect(win.isLeftClicked(ok)).toBe(true);
  });

  it('returns when the window opens again', async () => {
    const win = await open(button('OK'));
    win.close();
    expect(page.getByRole('button').query()).toBeNull();
    await win.open();
    expect(page.getByRole('button', { name: 'OK' }).query()).not.toBeNull();
  });
});

describe("the browser's focus", () => {
  async function between(...shapes: Shape[]) {
    const before = add('input', '');
    const win = await openWindow({ renderer: 'canvas', parent: add('div', '') }, ...shapes);
    const after = add('input', '');
    before.ariaLabel = '<';
    after.ariaLabel = '>';
    before.focus();
    const walk = async (chord: string, times: number) => {
      let names = '';
      for (let i = 0; i < times; i++) {
        await keyboard.press(chord);
        names += document.activeElement?.ariaLabel;
        expect(win.focusedShape).toBe(shapes.find((shape) => elementOf(shape).matches(':focus')) ?? null);
      }
      return names;
    };
    return { win, walk };
  }

  it('passes through the window in both directions', async () => {
    const { walk } = await between(button('a'), button('x', { tabStop: false }), button('b'));
    expect(await walk('Tab', 3)).toBe('ab>');
    expect(await walk('Shift+Tab', 3)).toBe('ba<');
  });

  it('stops at the window itself when no shape is a tab stop', async () => {
    const { win, walk } = await between(button('a', { visible: false }));
    win.label = 'W';
    win.poll();
    expect(await walk('Tab', 2)).toBe('W>');
  });

  it('leaves at the end from a shape that asked for text', async () => {
    const last = button('a');
    const { win, walk } = await between(last);
    last.focus();
    win.keyboard.startText();
    expect(last.focused).toBe(true);
    expect(await walk('Tab', 1)).toBe('>');
  });

  it('is followed when a screen reader moves it, and left alone when it is elsewhere', async () => {
    const [a, b] = [button('a'), button('b')];
    const { win } = await between(a, b);
    const outside = document.activeElement;
    b.focusable = false;
    win.poll();
    expect(document.activeElement).toBe(outside);
    elementOf(a).focus();
    expect(a.focused).toBe(true);
    a.visible = false;
    win.poll();
    expect([win.focused, win.element!.contains(document.activeElement)]).toEqual([true, true]);
  });

  it('cannot reach what lies below a trap', async () => {
    const [below, inside] = [button('a'), button('b')];
    const win = await open(below, groupOf({}, inside));
    const element = elementOf(below);
    below.focus();
    const release = win.trapFocus(inside.parent!);
    element.focus();
    expect([document.activeElement, element.inert]).toEqual([elementOf(inside), true]);
    release();
    expect([document.activeElement, element.inert]).toEqual([element, false]);
  });

  it('has a ring after a key and none after a press, at no cost in paint', async () => {
    const [a, b] = [button('a'), button('b', { x: 50 })];
    const win = await openWindow({ renderer: 'canvas', focusColor: 'red' }, a, b);
    const rings = () =>
      [a, b].map((shape) => getComputedStyle(elementOf(shape)).boxShadow.includes('255, 0, 0'));
    const { frames } = win.stats;
    const { x, y } = elementOf(a).getBoundingClientRect();
    await mouse.click(x + 5, y + 5);
    expect([a.focused, ...rings()]).toEqual([true, false, false]);
    await keyboard.press('Tab');
    expect(rings()).toEqual([false, true]);
    b.focusRing = false;
    win.poll();
    expect([...rings(), win.stats.frames]).toEqual([false, false, frames]);
  });
});
