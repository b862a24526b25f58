import { ShapeRaster, Window, type Vector } from 'nixie-ui';
import { action, readout, toggle } from '../controls.js';
import { show, stage } from '../stage.js';
import { Life } from './life/life.js';
import { paintCells } from './life/paint.js';

const CELL = 4;
const life = new Life(250, 139);
const { width, height } = life;

const win = new Window({
  ...stage,
  width: width * CELL,
  height: height * CELL,
  background: '#090b10',
  radius: 8,
});
const raster = new ShapeRaster({
  width,
  height,
  scaleX: CELL,
  scaleY: CELL,
  smooth: false,
  cursor: 'crosshair',
});
const pixels = new ImageData(width, height);
win.push(raster);

const [showGeneration, showPopulation] = ['Generation', 'Population'].map(readout);
function refresh(): void {
  paintCells(life, pixels);
  raster.upload(pixels, 0, 0);
  showGeneration(life.generation);
  showPopulation(life.population);
}

/** Brings to life the cells on the line from the pointer's last place to this one. */
let pen: Vector | null = null;
function drawTo(position: Vector): void {
  const to = raster.toLocal(position);
  const from = pen ?? to;
  const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)) + 1;
  for (let i = 1; i <= steps; i++)
    life.revive(from.x + ((to.x - from.x) * i) / steps, from.y + ((to.y - from.y) * i) / steps);
  pen = to;
  refresh();
}
raster.on('pointerdown', ({ position }) => drawTo(position));
raster.on('pointermove', ({ position }) => pen && drawTo(position));
for (const end of ['pointerup', 'pointercancel'] as const) win.on(end, () => (pen = null));

const play = () => win.run({ step: 1000 / 30, fps: 30, update: () => life.step(), draw: refresh });
let loop: ReturnType<typeof play> | undefined;
toggle('Running', true, (on) => {
  loop?.stop();
  if (on) loop = play();
});
for (const [label, change] of Object.entries({ Step: life.step, Sow: life.sow, Clear: life.clear })) {
  action(label, () => {
    change.call(life);
    refresh();
  });
}

life.sow();
refresh();
await show(win);
