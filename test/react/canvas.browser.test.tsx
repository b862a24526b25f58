import type { ShapeText, Window } from 'nixie-ui';
import { Canvas, Group, Rect, Text } from 'nixie-ui/react';
import {
  createContext,
  createRef,
  startTransition,
  StrictMode,
  Suspense,
  useContext,
  useEffect,
  useState,
} from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { add, catchErrors, pixelAt, settle, TEAL } from '../window/page-support.js';
import { Boundary, forbidWarnings, namesIn, openCanvas, openRoot } from './support.js';

/** A component that suspends until `finish` is called. */
function slowRect(name: string) {
  let done = false;
  let finish = () => {};
  const loading = new Promise<void>((resolve) => (finish = () => resolve(void (done = true))));
  function Slow() {
    if (!done) throw loading;
    return <Rect name={name} />;
  }
  return { Slow, finish };
}

test('StrictMode leaves one window and one of each shape, which see the context from outside', async () => {
  const Title = createContext('');
  const [win, text] = [createRef<Window>(), createRef<ShapeText>()];
  const Heading = () => <Text ref={text} name="heading" text={useContext(Title)} />;
  const { element, render } = openRoot();
  const app = (title: string) => (
    <StrictMode>
      <Title.Provider value={title}>
        <Canvas ref={win} width={100} height={100}>
          <Rect name="box" width={100} height={100} fill="teal" />
          <Heading />
        </Canvas>
      </Title.Provider>
    </StrictMode>
  );
  render(app('One'));
  render(app('Two'));
  const window = win.current!;
  await window.open();
  expect([namesIn(window), text.current!.text]).toEqual(['box heading', 'Two']);
  expect([element.querySelectorAll('canvas').length, pixelAt(window.canvas, 90, 90)]).toEqual([1, TEAL]);
  render(null);
  expect([window.closed, element.childElementCount]).toEqual([true, 0]);
});

test('a side without a size follows the div, and another renderer opens the window again', async () => {
  const ref = createRef<Window>();
  const { render } = openRoot();
  render(<Canvas ref={ref} width={50} style={{ height: 70 }} renderer="canvas" />);
  await ref.current!.open();
  expect([ref.current!.width, ref.current!.height]).toEqual([50, 70]);
  render(<Canvas ref={ref} style={{ width: 90, height: 70 }} renderer="webgl" />);
  await ref.current!.open();
  expect([ref.current!.width, ref.current!.renderer]).toEqual([90, 'webgl']);
});

test('Suspense swaps its shapes for the fallback, and puts the same ones back in their places', async () => {
  const { Slow, finish } = slowRect('slow');
  const scene = (slow: boolean) => (
    <>
      <Suspense fallback={<Rect name="spinner" />}>
        <Rect name="a" />
        {slow && <Slow />}
      </Suspense>
      <Rect name="z" />
    </>
  );
  const { win, show } = await openCanvas(scene(false));
  const [a] = win.children;
  show(scene(true));
  expect(namesIn(win)).toBe('spinner z');
  finish();
  await expect.poll(() => namesIn(win)).toBe('a slow z');
  expect(win.children[0]).toBe(a);
});

test('a shape suspends to a boundary outside the Canvas', async () => {
  const { Slow, finish } = slowRect('slow');
  const ref = createRef<Window>();
  const { element, render } = openRoot();
  const app = (slow: boolean) => (
    <Suspense fallback="Loading">
      <Canvas ref={ref} width={50} height={50}>
        {slow && <Slow />}
        <Rect name="box" width={50} height={50} fill="teal" />
      </Canvas>
    </Suspense>
  );
  render(app(false));
  render(app(true));
  expect(element.innerText).toBe('Loading');
  finish();
  await expect.poll(() => ref.current && namesIn(ref.current)).toBe('slow box');
  await ref.current!.open();
  expect(pixelAt(ref.current!.canvas, 9, 9)).toEqual(TEAL);
});

test('a transition changes no shape until it commits', async () => {
  const { Slow, finish } = slowRect('slow');
  let advance = () => {};
  function Steps() {
    const [step, setStep] = useState(0);
    advance = () => startTransition(() => setStep(1));
    return (
      <Suspense fallback={<Rect name="spinner" />}>
        <Rect name={`step${step}`} />
        {step > 0 && <Slow />}
      </Suspense>
    );
  }
  const { win } = await openCanvas(<Steps />);
  advance();
  await settle();
  expect(namesIn(win)).toBe('step0');
  finish();
  await expect.poll(() => namesIn(win)).toBe('step1 slow');
});

test.each([
  ['a bad option', <Group opacity={7} children={<Rect />} />, /opacity/],
  ['a bad update', <Rect x={NaN} />, /^x .*NaN/],
  ['a misspelt prop', <Rect {...{ colour: 'red', x: 1 }} />, /colour/],
  ['a child of a leaf', <Text {...{ children: 'Hello', x: 1 }} />, /takes no children/],
  ['a shape in HTML', <div children={<Rect />} />, /<div>/],
])('%s goes to an error boundary, inside the Canvas or outside', async (_, bad, message) => {
  catchErrors();
  const inside = (child: React.ReactNode) => (
    <Boundary fallback={(text) => <Rect name={text} />}>{child}</Boundary>
  );
  const { win, show, warnings } = await openCanvas(inside(<Rect />));
  show(inside(bad));
  expect([win.childCount, namesIn(win)]).toEqual([1, expect.stringMatching(message)]);

  const { element, render } = openRoot();
  render(<Boundary fallback={String} children={<Canvas>{bad}</Canvas>} />);
  expect(element.textContent).toMatch(message);
  warnings.mockClear();
});

test("a server's HTML hydrates, with the refs set for the first effect", async () => {
  forbidWarnings();
  const ref = createRef<Window>();
  const seen: string[] = [];
  function App() {
    useEffect(() => void seen.push(namesIn(ref.current!)), []);
    return (
      <Canvas ref={ref} width={60} height={40}>
        <Group name="group">
          <Rect width={60} height={40} fill="teal" />
        </Group>
      </Canvas>
    );
  }
  const element = add('div', '');
  element.append(document.createRange().createContextualFragment(renderToString(<App />)));
  expect(element.offsetHeight).toBe(40);
  const root = hydrateRoot(element, <App />);
  onTestFinished(() => root.unmount());
  await expect.poll(() => seen).toEqual(['group']);
  await ref.current!.open();
  expect([element.offsetHeight, pixelAt(ref.current!.canvas, 9, 9)]).toEqual([40, TEAL]);
});
