import { palette } from '../../palette.js';
import { seededRandom } from '../../random.js';

interface Signal {
  name: string;
  color: string;
  /** From -1 to 1. */
  level(seconds: number): number;
  format(level: number): string;
}

const random = seededRandom(11);
const noise = (size: number) => (random() - 0.5) * size;
const wave = (seconds: number, hertz: number) => Math.sin(seconds * hertz * 2 * Math.PI);
const bump = (time: number, at: number, width: number) => Math.exp(-(((time - at) / width) ** 2));

/** Made-up measurements. */
export const signals: Signal[] = [
  {
    name: 'Pulse',
    color: palette.teal,
    level(seconds) {
      const beat = (seconds * 1.15 + 0.08 * wave(seconds, 0.2) + 1) % 1;
      const spike = 1.25 * bump(beat, 0.35, 0.018) - 0.4 * bump(beat, 0.4, 0.02);
      return spike + 0.15 * bump(beat, 0.18, 0.05) + 0.3 * bump(beat, 0.65, 0.07) - 0.35 + noise(0.02);
    },
    format: (level) => `${(level + 0.35).toFixed(2)} mV`,
  },
  {
    name: 'Pressure',
    color: palette.amber,
    level: (seconds) => 0.5 * wave(seconds, 0.27) + 0.22 * wave(seconds, 0.83) + 0.08 * wave(seconds, 3.1),
    format: (level) => `${(101 + level * 6).toFixed(1)} kPa`,
  },
  {
    name: 'Vibration',
    color: palette.violet,
    level: (seconds) => wave(seconds, 9) * (0.12 + 0.7 * wave(seconds, 0.19) ** 6) + noise(0.12),
    format: (level) => `${Math.abs(level * 2).toFixed(2)} g`,
  },
];
