/** How many samples to take: at least `least`, and then more until there are `most` or the time is spent. */
export interface Quota {
  least: number;
  most: number;
  milliseconds: number;
  /** Into how many turns the time is split, between which other libraries are measured. */
  turns: number;
}

/** Takes samples in pairs, which brings swinging shapes home. */
export class Sampler<Sample> {
  readonly samples: Sample[] = [];
  private turn = 0;
  private spent = 0;

  constructor(
    private readonly quota: Quota,
    private readonly take: () => Sample,
  ) {}

  /** Takes the samples that are due by the end of the next turn. Returns whether more are to come. */
  takeTurn(): boolean {
    const { samples } = this;
    const { least, most, milliseconds, turns } = this.quota;
    const lacks = (share: number) =>
      samples.length < least * share || (samples.length < most && this.spent < milliseconds * share);
    this.turn++;
    while (lacks(this.turn / turns)) {
      const start = performance.now();
      samples.push(this.take(), this.take());
      this.spent += performance.now() - start;
    }
    return lacks(1);
  }
}
