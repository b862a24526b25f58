/** Runs a program's callback. What it throws is reported as an uncaught error would be, and we go on. */
export function guarded<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}
