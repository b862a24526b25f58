import {
  includeExtras,
  V,
  type InputRecord,
  type Key,
  type MouseButton,
  type PointerType,
  type Shape,
  type Vector,
  type Window,
} from '../index.js';
import { keysForCharacter, keysForChord, VirtualKeyboard } from './keyboard.js';
import { locate, type Target } from './locate.js';
import { flushPromises, ManualClock } from './manual-clock.js';
import { find, findAll, type Query } from './queries.js';
import { toContent, VirtualClipboard, withheld, type TransferContent } from './transfer.js';

includeExtras();

/** What presses. */
export interface PointerOptions {
  /** `'left'` by default. */
  button?: MouseButton;
  /** `'mouse'` by default. */
  pointerType?: PointerType;
  /** Tells fingers apart. */
  pointerId?: number;
}

/** How a window is opened without a browser. */
export interface HeadlessOptions {
  /** Whether to paint and to measure text with `@napi-rs/canvas`; by default, if that is installed. */
  pixels?: boolean;
}

const DRAG_STEPS = 8;
const CONTROL_KEYS: Record<string, string> = { '\n': 'Enter', '\r\n': 'Enter', '\t': 'Tab' };

function checkDuration(name: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0))
    throw new RangeError(`${name} must be a finite number, 0 or more, not ${value}.`);
}

type CreateCanvas = () => HTMLCanvasElement;

/** The maker of canvases from the optional package, if that is installed. */
async function loadNodeCanvas(packageName = '@napi-rs/canvas'): Promise<CreateCanvas | undefined> {
  try {
    // Not a literal, so that a bundler leaves the native package out of a page that only wants `record`.
    const { createCanvas } = await import(/* @vite-ignore */ packageName);
    return () => createCanvas(1, 1);
  } catch (error) {
    if (/MODULE_NOT_FOUND$/.test(String((error as { code?: string }).code))) return undefined;
    throw error;
  }
}

/** Opens a window without a browser, focused and on a clock that the test moves. */
export async function openHeadless(win: Window, { pixels }: HeadlessOptions = {}): Promise<HeadlessApp> {
  if (!win.closed) throw new Error('The window is already open.');
  const createCanvas = pixels === false ? undefined : await loadNodeCanvas();
  if (pixels && !createCanvas) throw new Error('pixels is true, but @napi-rs/canvas is not installed.');
  const clock = new ManualClock();
  await win.open({ clock, createCanvas });
  await flushPromises();
  return new HeadlessApp(win, clock, createCanvas !== undefined);
}

/**
 * Plays the user of a headless window. Input goes through the window's real pipeline, and each step of an action
 * is followed by one frame, so a program sees it whether it awaits, loops or listens.
 */
export class HeadlessApp {
  private readonly keyboard: VirtualKeyboard;
  private readonly clipboard: VirtualClipboard;

  /** @internal */
  constructor(
    private readonly win: Window,
    private readonly clock: ManualClock,
    private readonly painted: boolean,
  ) {
    this.clipboard = new VirtualClipboard(win);
    this.keyboard = new VirtualKeyboard(win, this.clipboard);
  }

  /** The one visible shape that matches. Throws, saying what there is, if none does or several do. */
  find<Found extends Shape = Shape>(query: Query): Found {
    return find(this.win, query) as Found;
  }

  /** The visible shapes that match, in tree order. */
  findAll<Found extends Shape = Shape>(query: Query): Found[] {
    return findAll(this.win, query) as Found[];
  }

  /** Moves the pointer onto a target. */
  async hover(target: Target, options?: PointerOptions): Promise<void> {
    await this.point('pointermove', await this.aim(target), options);
  }

  /** Moves onto a target and presses, without releasing. */
  async pointerDown(target: Target, options?: PointerOptions): Promise<void> {
    await this.pressAt(await this.aim(target), options);
  }

  /** Releases over a target. */
  async pointerUp(target: Target, options?: PointerOptions): Promise<void> {
    await this.point('pointerup', await this.aim(target), options);
  }

  /** Clicks a target, or taps it with `pointerType: 'touch'`. Throws if a shape is covered, hidden or out of view. */
  async click(target: Target, options?: PointerOptions): Promise<void> {
    const position = await this.aim(target);
    await this.pressAt(position, options);
    await this.point('pointerup', position, options);
  }

  /** Clicks twice in the same place. */
  async doubleClick(target: Target, options?: PointerOptions): Promise<void> {
    const position = await this.aim(target);
    await this.click(position, options);
    await this.click(position, options);
  }

  /** Presses on one target, moves in a straight line to another, and releases. */
  async drag(from: Target, to: Target, options?: PointerOptions): Promise<void> {
    const [start, end] = [await this.aim(from), await this.aim(to)];
    await this.pressAt(start, options);
    for (let left = DRAG_STEPS - 1; left >= 0; left--) {
      const share = left / DRAG_STEPS;
      await this.point(
        'pointermove',
        V(end.x + (start.x - end.x) * share, end.y + (start.y - end.y) * share),
        options,
      );
    }
    await this.point('pointerup', end, options);
  }

  /** Turns the wheel over a target, by pixels: positive to scroll right and down. */
  async wheel(target: Target, delta: Vector): Promise<void> {
    const position = await this.aim(target);
    await this.point('pointermove', position);
    await this.send({ type: 'wheel', position, delta });
  }

  /** Presses and releases a key, or a chord such as `'Mod+Shift+Z'`, on a US keyboard. */
  async press(chord: Key): Promise<void> {
    await this.strike(keysForChord(chord));
  }

  /** Holds a key or a chord down. Held modifiers apply to the pointer too. A second call is a key repeat. */
  async keyDown(chord: Key): Promise<void> {
    const keys = keysForChord(chord);
    await this.step(() => Promise.all(keys.map((key) => this.keyboard.down(key))));
  }

  /** Lets go of a key or a chord. */
  async keyUp(chord: Key): Promise<void> {
    const keys = keysForChord(chord).reverse();
    await this.step(() => keys.forEach((key) => this.keyboard.up(key)));
  }

  /** Types text key by key. A character that the US keyboard lacks arrives as it would from an IME. */
  async type(text: string): Promise<void> {
    for (const { segment } of new Intl.Segmenter().segment(text)) {
      const keys = Object.hasOwn(CONTROL_KEYS, segment) ? [CONTROL_KEYS[segment]] : keysForCharacter(segment);
      await (keys.length > 0 ? this.strike(keys) : this.send({ type: 'text', text: segment }));
    }
  }

  /** Copies, as the browser's Edit menu does. Gives the text that the program put on the clipboard, by format. */
  copy(): Promise<Record<string, string>> {
    return this.copyOrCut('copy');
  }

  /** Cuts, as the browser's Edit menu does. Gives the text that the program put on the clipboard, by format. */
  cut(): Promise<Record<string, string>> {
    return this.copyOrCut('cut');
  }

  /** Pastes some content; by default, what was last copied. */
  async paste(content?: TransferContent): Promise<void> {
    this.checkOpen();
    await this.step(() => this.clipboard.paste(content));
  }

  /** Holds files or text from outside the window over a target. */
  async dragOver(target: Target, content: TransferContent): Promise<void> {
    await this.send({ type: 'dragover', position: await this.aim(target), ...withheld(toContent(content)) });
  }

  /** Takes what `dragOver` held out of the window again. */
  async dragLeave(): Promise<void> {
    this.checkOpen();
    await this.send({ type: 'dragleave', position: V(-1, -1) });
  }

  /** Drags files or text from outside the window onto a target, and drops them. */
  async drop(target: Target, content: TransferContent): Promise<void> {
    const position = await this.aim(target);
    await this.dragOver(position, content);
    await this.send({ type: 'drop', position, ...toContent(content) });
  }

  /** Plays what `record` gave, with the same pauses. */
  async replay(records: readonly InputRecord[]): Promise<void> {
    this.checkOpen();
    const start = this.clock.now();
    for (const { time = 0 } of records) checkDuration('time', time);
    for (const { time = 0, ...input } of records) {
      await this.clock.advanceTo(start + time);
      if (this.win.closed) return;
      // A copy would otherwise write its formats into the recording.
      this.win.inject(input.type === 'copy' || input.type === 'cut' ? { ...input, data: {} } : input);
    }
    await this.frame();
  }

  /** Moves the clock on, running the timers and frames that fall due. */
  async advance(milliseconds: number): Promise<void> {
    checkDuration('milliseconds', milliseconds);
    await this.clock.advanceTo(this.clock.now() + milliseconds);
  }

  /** Moves the clock on to the next frame, of sixty a second. */
  frame(): Promise<void> {
    return this.clock.advanceTo(this.clock.nextFrame);
  }

  /** Runs until no frame or timer is waiting. Throws if that takes more than `limit` milliseconds of the clock. */
  async settle(limit = 30_000): Promise<void> {
    checkDuration('limit', limit);
    await this.clock.runUntil(this.clock.now() + limit);
    const waiting = this.clock.next?.kind;
    if (waiting) throw new Error(`The window is not quiet after ${limit} ms: a ${waiting} is still waiting.`);
  }

  /** The red, green, blue and alpha, each up to 255, that the window shows at a target. */
  async pixel(target: Target): Promise<[number, number, number, number]> {
    const { x, y } = await this.aim(target);
    const context = this.painted && this.win.canvas.getContext('2d');
    if (!context) throw new Error('Pixels need @napi-rs/canvas, and the option pixels not to be false.');
    const scale = this.win.pixelRatio;
    const [red, green, blue, alpha] = context.getImageData(
      Math.floor(x * scale),
      Math.floor(y * scale),
      1,
      1,
    ).data;
    return [red, green, blue, alpha];
  }

  private async copyOrCut(type: 'copy' | 'cut'): Promise<Record<string, string>> {
    this.checkOpen();
    const data = await this.clipboard.copy(type);
    await this.frame();
    return data;
  }

  private checkOpen(): void {
    if (this.win.closed) throw new Error('The window is closed.');
  }

  /** A user aims at what is on screen, so a change that is waiting is laid out and drawn first. */
  private async aim(target: Target): Promise<Vector> {
    this.checkOpen();
    if (this.win.dirty) await this.frame();
    return locate(this.win, target);
  }

  private async pressAt(position: Vector, options?: PointerOptions): Promise<void> {
    if (options?.pointerType !== 'touch') await this.point('pointermove', position, options);
    await this.point('pointerdown', position, options);
  }

  private point(
    type: `pointer${'move' | 'down' | 'up'}`,
    position: Vector,
    options?: PointerOptions,
  ): Promise<void> {
    return this.send({ ...options, type, position });
  }

  private async strike(chord: Key[]): Promise<void> {
    this.checkOpen();
    const keys = chord.filter((key) => key === chord.at(-1) || !this.keyboard.isHeld(key));
    await this.step(() => Promise.all(keys.map((key) => this.keyboard.down(key))));
    await this.step(() => keys.reverse().forEach((key) => this.keyboard.up(key)));
  }

  private send(input: InputRecord): Promise<void> {
    return this.step(() => this.win.inject({ ...input, modifiers: this.keyboard.modifiers }));
  }

  /** The program may close its window in the middle of an action. */
  private async step(inject: () => unknown): Promise<void> {
    if (!this.win.closed) await inject();
    await this.frame();
  }
}
