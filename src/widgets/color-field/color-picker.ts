import { LinearGradient, ShapeEllipse, V, type Shape, type Vector } from '../../index.js';
import { clamp } from '../checks.js';
import { isRtl } from '../inheritance.js';
import { onKeys, runKey } from '../keys.js';
import { Column } from '../layout/box.js';
import { startFlow } from '../layout/flow.js';
import { Face, Frame } from '../parts.js';
import { Popup } from '../popups/popup.js';
import { Widget } from '../widget.js';
import { toHex, type Hsva } from './hsv.js';
import { Swatch } from './swatch.js';

/** What a picker needs of its field. */
interface PickerOwner {
  color(): Hsva;
  /** The user moved a thumb. */
  change(color: Hsva): void;
  /** The user let go. */
  commit(): void;
}

type Channel = keyof Hsva;

const WIDTH = 236;
/** The radius of a thumb, and the room around a track for that and its focus ring. */
const THUMB = 7;
const INSET = 11;
const HUES = ['#f00', '#ff0', '#0f0', '#0ff', '#00f', '#f0f', '#f00'];

/** How many steps of an arrow key a channel has. */
const stepsOf = (channel: Channel) => (channel === 'hue' ? 360 : 100);
const mostOf = (channel: Channel) => (channel === 'hue' ? 360 : 1);

/** A slider for one channel; or for two, of which the second runs upwards. */
class ChannelSlider extends Widget {
  /** The colour to go back to if the press is cancelled. */
  #pressedAt: Hsva | null = null;
  readonly #track = new Swatch();
  readonly #shade = new Frame(0);
  readonly #thumb = new ShapeEllipse({ radiusX: THUMB, radiusY: THUMB, stroke: 'white', thickness: 2.5 });
  readonly #rim = new ShapeEllipse({
    radiusX: THUMB + 1.5,
    radiusY: THUMB + 1.5,
    stroke: '#0009',
    thickness: 1,
  });
  readonly #ring = new ShapeEllipse({ radiusX: INSET - 1, radiusY: INSET - 1, thickness: 2 });
  readonly #face = new Face(this.#track, this.#shade, this.#thumb, this.#rim, this.#ring);

  constructor(
    label: string,
    private readonly owner: PickerOwner,
    private readonly across: Channel,
    private readonly up: Channel | null = null,
  ) {
    super({
      label,
      role: 'slider',
      focusable: true,
      focusRing: false,
      height: up ? 160 : 2 * INSET + 2,
      shrink: up ? 1 : 0,
    });
    this.push(this.#face);
    this.#listenToKeys();
    this.#listenToPointer();
  }

  update(): void {
    this.refresh();
  }

  protected override restyle(): void {
    const { across, up } = this;
    const color = this.owner.color();
    const percent = (channel: Channel) => `${Math.round(color[channel] * 100)}%`;
    const valuetext = up
      ? `${percent(across)}, ${percent(up)}`
      : across === 'hue'
        ? `${Math.round(color.hue)}°`
        : percent(across);
    this.setStates({ valuemin: 0, valuemax: stepsOf(across), valuenow: this.#stepOf(across), valuetext });
    this.#thumb.fill = toHex(
      across === 'hue' ? { ...color, saturation: 1, brightness: 1, alpha: 1 } : { ...color, alpha: 1 },
    );
    this.#ring.set({ visible: this.focusVisible, stroke: this.theme.accent });
  }

  protected override arrange(width: number, height: number): void {
    const { across, up } = this;
    const color = this.owner.color();
    const size = V(Math.max(1, width - 2 * INSET), up ? Math.max(1, height - 2 * INSET) : 12);
    const top = Math.round((height - size.y) / 2);
    const radius = up ? (this.theme.radius * 2) / 3 : size.y / 2;
    const base = up ? { ...color, brightness: 1, alpha: 1 } : color;
    const stops = across === 'hue' ? HUES : [0, 1].map((share) => toHex({ ...base, [across]: share }));
    this.#track.fit(size.x, size.y, radius, INSET, top);
    this.#track.paint = new LinearGradient({ to: V(size.x, 0), stops });
    this.#shade.fit(size.x, size.y, radius, INSET, top);
    this.#shade.set({
      visible: !!up,
      fill: new LinearGradient({ to: V(0, size.y), stops: ['#0000', '#000'] }),
    });
    const position = V(
      INSET + (color[across] / mostOf(across)) * size.x,
      top + size.y * (up ? 1 - color[up] : 0.5),
    );
    for (const part of [this.#thumb, this.#rim, this.#ring]) part.position = position;
    this.#face.set(isRtl(this) ? { x: width, scaleX: -1 } : { x: 0, scaleX: 1 });
  }

  #stepOf(channel: Channel): number {
    return Math.round((this.owner.color()[channel] / mostOf(channel)) * stepsOf(channel));
  }

  #listenToKeys(): void {
    const { across, owner } = this;
    const up = this.up ?? across;
    this.on('keydown', (event) => {
      const move = (channel: Channel, steps: number) => () => {
        const step = this.#stepOf(channel) + steps * (event.modifiers.shift ? 10 : 1);
        owner.change({ ...owner.color(), [channel]: clamp(step / stepsOf(channel), 0, 1) * mostOf(channel) });
      };
      runKey(event, {
        ArrowRight: move(across, 1),
        ArrowLeft: move(across, -1),
        ArrowUp: move(up, 1),
        ArrowDown: move(up, -1),
        PageUp: move(up, 10),
        PageDown: move(up, -10),
        Home: move(across, -Infinity),
        End: move(across, Infinity),
      });
    });
    this.on('keyup', () => this.#pressedAt || owner.commit());
  }

  #listenToPointer(): void {
    const { across, up, owner } = this;
    const follow = (position: Vector) => {
      const { x, y } = this.#track.toLocal(position);
      const [right, down] = [
        clamp(x / (this.#track.width ?? 1), 0, 1),
        clamp(y / (this.#track.height ?? 1), 0, 1),
      ];
      owner.change({ ...owner.color(), [across]: right * mostOf(across), ...(up && { [up]: 1 - down }) });
    };
    const release = () => {
      this.#pressedAt = null;
      owner.commit();
    };
    this.on('pointerdown', (event) => {
      if (event.button !== 'left') return;
      event.consume();
      this.#pressedAt = owner.color();
      follow(event.position);
    });
    this.on('pointermove', ({ position }) => this.#pressedAt && follow(position));
    this.on('pointerup', ({ button }) => button === 'left' && release());
    this.on('pointercancel', () => {
      if (this.#pressedAt && !this.window?.closed) owner.change(this.#pressedAt);
      release();
    });
  }
}

/** The popup of a colour field. Tab stays within it; Escape, Enter or a press elsewhere closes it. */
export class ColorPicker extends Popup {
  readonly #sliders: ChannelSlider[];

  constructor(
    private readonly owner: PickerOwner,
    hasAlpha: boolean,
  ) {
    super();
    this.#sliders = [
      new ChannelSlider('Saturation and brightness', owner, 'saturation', 'brightness'),
      new ChannelSlider('Hue', owner, 'hue'),
      ...(hasAlpha ? [new ChannelSlider('Opacity', owner, 'alpha')] : []),
    ];
    startFlow(this);
    this.set({ role: 'dialog', width: WIDTH });
    this.push(new Column({ grow: 1, padding: [2, 2, 8, 2], children: this.#sliders }));
    onKeys(this, { Escape: () => this.close(), Enter: () => this.close() });
  }

  open(button: Shape, label: string): void {
    this.label = label;
    button.focus();
    const win = this.show(button, 'below');
    this.lendStates(button, { expanded: true, controls: this });
    this.closeOnOutsideInput(win);
    this.whileOpen(() => this.owner.commit());
    this.whileOpen(win.trapFocus(this));
  }

  /** Shows the field's colour anew. */
  update(): void {
    for (const slider of this.#sliders) slider.update();
  }
}
