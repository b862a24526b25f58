import {
  LinearGradient,
  P,
  ShapeRect,
  V,
  type ShapeGroup,
  type ShapeRectOptions,
  type Viewport,
} from 'nixie-ui';
import { Camera, component, Group, Path, Rect } from 'nixie-ui/react';
import { Button, Column, Label, ScrollView, Slider, TextField, Tooltip } from 'nixie-ui/widgets';
import { createRef, memo, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { keyboard, mouse } from '../support/devices.js';
import { pixelAt, settle, TEAL, WHITE } from '../window/page-support.js';
import { namesIn, openCanvas } from './support.js';

describe('props', () => {
  test('are drawn, and one that is removed gets its default', async () => {
    const ref = createRef<ShapeRect>();
    const { win, show } = await openCanvas(<Rect ref={ref} x={50} width={40} height={40} fill="teal" />);
    const rect = ref.current!;
    expect([pixelAt(win.canvas, 20, 20), pixelAt(win.canvas, 70, 20)]).toEqual([WHITE, TEAL]);
    show(<Rect ref={ref} width={40} height={40} fill="teal" opacity={undefined} />);
    win.poll();
    expect([pixelAt(win.canvas, 20, 20), pixelAt(win.canvas, 70, 20)]).toEqual([TEAL, WHITE]);
    expect(ref.current).toBe(rect);
    show(null);
    expect([ref.current, rect.parent]).toEqual([null, null]);
  });

  test('that are equal inline objects repaint nothing', async () => {
    const scene = () => (
      <Group position={{ x: 5, y: 5 }} onClick={() => {}}>
        <Path
          points={[P(0, 0), P(50, 50)]}
          stroke="red"
          dash={[2, 4]}
          shadow={{ blur: 2, offset: V(1, 1) }}
        />
        <Rect width={9} height={9} fill={new LinearGradient({ to: V(9, 0), stops: ['red', 'blue'] })} />
      </Group>
    );
    const { win, show } = await openCanvas(scene());
    const { frames } = win.stats;
    show(scene());
    win.poll();
    expect(win.stats.frames).toBe(frames);
  });

  test('may contain themselves', async () => {
    const Tagged = component(
      class extends ShapeRect {
        constructor({ tag, ...options }: ShapeRectOptions & { tag?: object }) {
          super(options);
          this.tag = tag;
        }
        tag?: object;
      },
    );
    const loop = () => {
      const tag: object[] = [];
      tag.push(tag, tag);
      return tag;
    };
    const { win, show } = await openCanvas(<Tagged tag={loop()} />);
    const tag = loop();
    show(<Tagged tag={tag} />);
    expect(Reflect.get(win.children[0], 'tag')).toBe(tag);
  });

  test("of a user's class go back to that class's defaults", async () => {
    class Note extends ShapeRect {
      #title = 'Untitled';

      constructor(options?: ShapeRectOptions & { title?: string }) {
        super({ fill: 'yellow' });
        this.set(options);
      }

      get title() {
        return this.#title;
      }
      set title(title) {
        this.#title = title;
      }
    }
    const NoteShape = component(Note);
    const ref = createRef<Note>();
    const { show } = await openCanvas(<NoteShape ref={ref} title="Milk" fill="red" />);
    expect([ref.current!.title, ref.current!.fill]).toEqual(['Milk', 'red']);
    show(<NoteShape ref={ref} />);
    expect([ref.current!.title, ref.current!.fill]).toEqual(['Untitled', 'yellow']);
  });
});

describe('children', () => {
  test('follow their keys through random changes, though neither they nor their group render', async () => {
    const Item = memo(({ name }: { name: string }) => <Rect name={name} />);
    let setNames: (names: string[]) => void;
    function Items() {
      const [names, set] = useState<string[]>([]);
      setNames = set;
      return names.map((name) => <Item key={name} name={name} />);
    }
    const ref = createRef<ShapeGroup>();
    await openCanvas(
      <Group ref={ref}>
        <Rect name="first" />
        <Items />
        <Rect name="last" />
      </Group>,
    );
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    for (let i = 0; i < 60; i++) {
      // Every other change only reorders.
      const names =
        i % 2
          ? namesIn(ref.current!).split(' ').slice(1, -1)
          : [...'abcdefghij'].filter(() => random() < 0.7);
      names.sort(() => random() - 0.5);
      flushSync(() => setNames(names));
      expect(namesIn(ref.current!)).toBe(['first', ...names, 'last'].join(' '));
    }
  });

  test('repaint one shape when one moves, and leave alone those that the program pushed', async () => {
    const row = (order: number[]) =>
      order.map((i) => <Rect key={i} name={`${i}`} x={i * 50} width={10} height={10} fill="red" />);
    const { win, show } = await openCanvas(row([0, 1, 2, 3, 4]));
    win.pushBottom(new ShapeRect({ name: 'own' }));
    win.poll();
    show(row([4, 0, 1, 2, 3]));
    win.poll();
    expect([namesIn(win), win.stats.shapesPainted]).toEqual(['own 4 0 1 2 3', 1]);
  });

  test("are in the window by their owner's first layout effect", async () => {
    const roots: unknown[] = [];
    function Owner() {
      const ref = useRef<ShapeRect>(null);
      useLayoutEffect(() => void roots.push(ref.current!.root), []);
      return <Rect ref={ref} />;
    }
    const camera = createRef<Viewport>();
    const { win } = await openCanvas(
      <Camera ref={camera} zoom={2}>
        <Owner />
      </Camera>,
    );
    expect(roots[0]).toBe(win);
    expect([camera.current!.zoom, camera.current!.childCount]).toEqual([2, 1]);
  });
});

describe('events', () => {
  test('reach the latest handler, and none once it is removed', async () => {
    const [first, second, double] = [vi.fn(), vi.fn(), vi.fn()];
    const rect = (onClick?: () => void) => (
      <Rect width={40} height={40} fill="red" onClick={onClick} onDoubleClick={double} />
    );
    const { show } = await openCanvas(rect(first));
    show(rect(second));
    await mouse.click(20, 20);
    show(rect());
    await mouse.dblclick(30, 30);
    expect([first, second, double].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1]);
  });

  test('a drag is not undone by a render that leaves the position unchanged', async () => {
    const onDragEnd = vi.fn();
    const rect = (x: number, fill: string) => (
      <Rect position={{ x, y: 0 }} width={40} height={40} fill={fill} draggable onDragEnd={onDragEnd} />
    );
    const { win, show } = await openCanvas(rect(0, 'red'));
    await mouse.move(20, 20);
    await mouse.down();
    await mouse.move(80, 20, { steps: 2 });
    await mouse.up();
    show(rect(0, 'blue'));
    expect([win.children[0].x, onDragEnd.mock.calls.length]).toEqual([60, 1]);
    show(rect(5, 'blue'));
    expect(win.children[0].x).toBe(5);
  });
});

describe('widgets', () => {
  const [Field, Volume, Stack, Caption] = [
    component(TextField),
    component(Slider),
    component(Column),
    component(Label),
  ];

  test('with a value are controlled, and with a default value are not', async () => {
    const [digits, free] = [createRef<TextField>(), createRef<TextField>()];
    function Form() {
      const [text, setText] = useState('');
      return (
        <Stack>
          <Field
            ref={digits}
            label="Digits"
            value={text}
            onChange={({ value }) => /^\d*$/.test(value) && setText(value)}
          />
          <Field ref={free} label="Free" defaultValue="a" />
        </Stack>
      );
    }
    await openCanvas(<Form />);
    digits.current!.focus();
    await keyboard.type('14');
    await keyboard.press('ArrowLeft');
    await keyboard.type('23');
    await keyboard.press('End');
    await keyboard.type('x5');
    free.current!.focus();
    await keyboard.press('End');
    await keyboard.type('b');
    await settle();
    expect([digits.current!.value, free.current!.value]).toEqual(['12345', 'ab']);
  });

  test('get the value that their old range had no room for', async () => {
    const ref = createRef<Slider>();
    const { show } = await openCanvas(<Volume ref={ref} value={150} max={100} />);
    show(<Volume ref={ref} value={150} max={200} />);
    expect(ref.current!.value).toBe(150);
  });

  test('lay out their children in order, and a ScrollView takes its child as content', async () => {
    const Scroll = component(ScrollView);
    const [view, a] = [createRef<ScrollView>(), createRef<Label>()];
    const list = (...labels: string[]) => (
      <Scroll ref={view} height={100}>
        <Stack>
          {labels.map((label) => (
            <Caption key={label} ref={label === 'a' ? a : null} label={label} height={80} />
          ))}
        </Stack>
      </Scroll>
    );
    const { show } = await openCanvas(list('a', 'b'));
    show(list('b', 'c', 'a'));
    expect([a.current!.y, view.current!.scrollRange.y]).toEqual([160, 140]);
    show(<Scroll ref={view} />);
    expect(view.current!.content).toBeNull();
  });

  test('that pop up are not pushed, and let go of their target when unmounted', async () => {
    const Tip = component(Tooltip);
    const [target, ref] = [new Button(), createRef<Tooltip>()];
    const { win, show } = await openCanvas(<Tip ref={ref} label="Hint" target={target} />);
    const tip = ref.current!;
    expect([win.childCount, tip.target === target]).toEqual([0, true]);
    show(null);
    expect(tip.target).toBeNull();
  });
});
