import { seededRandom } from '../../random.js';

export const REGIONS = ['Europe', 'Americas', 'Asia', 'Africa'];
export const STATUSES = ['Delivered', 'Shipped', 'Packed', 'Returned'];
const PRODUCTS = [
  'Desk lamp',
  'Notebook',
  'Fountain pen',
  'Bookcase',
  'Armchair',
  'Wall clock',
  'Teapot',
  'Rug',
];
const PRICES = [48, 9, 32, 210, 390, 65, 28, 145];
const COUNT = 1_000_000;
const YEAR = 2025;

export interface Order {
  number: number;
  date: Date;
  product: string;
  region: string;
  status: string;
  total: number;
}

// A few bytes for each order. An object is made only for those that are asked for.
const random = seededRandom(3);
const column = (make: (index: number) => number) => new Uint8Array(COUNT).map((_, index) => make(index));
const products = column(() => random() * PRODUCTS.length);
const quantities = column((index) => 1 + random() ** 3 * (5 + 3 * Math.sin((9 * index) / COUNT)));
const regions = column((index) => random() ** (1.9 - index / COUNT) * REGIONS.length);
const statuses = column(() => random() ** 2.5 * STATUSES.length);
const days = Array.from({ length: 365 }, (_, day) => new Date(YEAR, 0, 1 + day));

const dateOf = (index: number) => days[Math.floor((index / COUNT) ** 0.85 * days.length)];
const totalOf = (index: number) => PRICES[products[index]] * quantities[index];

export const orders = {
  length: COUNT,
  at: (index: number): Order => ({
    number: index + 1,
    date: dateOf(index),
    product: PRODUCTS[products[index]],
    region: REGIONS[regions[index]],
    status: STATUSES[statuses[index]],
    total: totalOf(index),
  }),
};

/** The revenue of some orders, or of all, for each month and each region. */
export function revenueOf(indexes: Iterable<number> = products.keys()): number[][] {
  const months = Array.from({ length: 12 }, () => REGIONS.map(() => 0));
  for (const index of indexes) months[dateOf(index).getMonth()][regions[index]] += totalOf(index);
  return months;
}
