export type SegmentArray = (string | number | SegmentArray)[];

/** One use of a variable. A segment between brackets may be a variable itself. */
export class Variable {
  constructor(
    readonly segments: (string | number | Variable)[],
    readonly location: { row: number; col: number; file?: string | undefined },
  ) {}

  toString(): string {
    const spelled = this.segments.map((segment, index) => {
      if (typeof segment !== "string") return `[${segment}]`;
      return /^(?![\d-])(?:[\w-]|[^\0-\x7F])+$/.test(segment)
        ? index === 0
          ? segment
          : `.${segment}`
        : `['${segment}']`;
    });
    return spelled.join("");
  }

  toArray(): SegmentArray {
    return this.segments.map((segment) => (segment instanceof Variable ? segment.toArray() : segment));
  }
}

/** By the first segment. */
export type Variables = Record<string, Variable[]>;

export interface StaticAnalysis {
  variables: Variables;
  /** The uses that no earlier assignment or enclosing block explains. */
  globals: Variables;
  /** Where templates assign. */
  locals: Variables;
}

export interface StaticAnalysisOptions {
  /** Whether to follow the partials whose names are written out. The default is to. */
  partials?: boolean;
}
