/** An example as it is written. Each must render, and give the linter nothing to say. */
export interface Sample {
  readonly title: string;
  readonly template: string;
  readonly partials?: Readonly<Record<string, string>>;
  /** Text, since an object could not tell `4.0` from `4`. */
  readonly data: string;
}

export type Samples = readonly [Sample, ...Sample[]];
