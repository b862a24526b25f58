/** Whether this is `npm run test:sweep`, in which the slowest random tests go on for longer than in `npm test`. */
export const isSweep = import.meta.env.MODE === 'sweep';
