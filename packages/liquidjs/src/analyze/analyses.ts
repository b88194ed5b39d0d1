import { toPromise, toValueSync } from "../extend/generators.js";
import type { Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import type { SegmentArray, StaticAnalysis, StaticAnalysisOptions, Variables } from "./variable.js";
import { Walk } from "./walk.js";

type Source = string | Template[];
type Options = StaticAnalysisOptions;

/** The methods of `Liquid` that tell which variables a template uses. */
export abstract class Analyses {
  abstract parse(html: string, filepath?: string): Template[];

  async analyze(source: Source, options?: Options): Promise<StaticAnalysis> {
    return toPromise(this.#walk(source, options, false));
  }

  analyzeSync(source: Source, options?: Options): StaticAnalysis {
    return toValueSync(this.#walk(source, options, true));
  }

  async parseAndAnalyze(html: string, filepath?: string, options?: Options): Promise<StaticAnalysis> {
    return this.analyze(this.parse(html, filepath), options);
  }

  parseAndAnalyzeSync(html: string, filepath?: string, options?: Options): StaticAnalysis {
    return this.analyzeSync(this.parse(html, filepath), options);
  }

  async variables(source: Source, options?: Options): Promise<string[]> {
    return Object.keys((await this.analyze(source, options)).variables);
  }

  variablesSync(source: Source, options?: Options): string[] {
    return Object.keys(this.analyzeSync(source, options).variables);
  }

  async fullVariables(source: Source, options?: Options): Promise<string[]> {
    return paths((await this.analyze(source, options)).variables);
  }

  fullVariablesSync(source: Source, options?: Options): string[] {
    return paths(this.analyzeSync(source, options).variables);
  }

  async variableSegments(source: Source, options?: Options): Promise<SegmentArray[]> {
    return segments((await this.analyze(source, options)).variables);
  }

  variableSegmentsSync(source: Source, options?: Options): SegmentArray[] {
    return segments(this.analyzeSync(source, options).variables);
  }

  async globalVariables(source: Source, options?: Options): Promise<string[]> {
    return Object.keys((await this.analyze(source, options)).globals);
  }

  globalVariablesSync(source: Source, options?: Options): string[] {
    return Object.keys(this.analyzeSync(source, options).globals);
  }

  async globalFullVariables(source: Source, options?: Options): Promise<string[]> {
    return paths((await this.analyze(source, options)).globals);
  }

  globalFullVariablesSync(source: Source, options?: Options): string[] {
    return paths(this.analyzeSync(source, options).globals);
  }

  async globalVariableSegments(source: Source, options?: Options): Promise<SegmentArray[]> {
    return segments((await this.analyze(source, options)).globals);
  }

  globalVariableSegmentsSync(source: Source, options?: Options): SegmentArray[] {
    return segments(this.analyzeSync(source, options).globals);
  }

  #walk(source: Source, options: Options | undefined, isSync: boolean): ReturnType<Walk["analyze"]> {
    const walk = new Walk(this as Analyses as Liquid, options?.partials ?? true, isSync);
    return walk.analyze(typeof source === "string" ? this.parse(source) : source);
  }
}

function paths(variables: Variables): string[] {
  return [...new Set(Object.values(variables).flat().map(String))];
}

function segments(variables: Variables): SegmentArray[] {
  const all = Object.values(variables).flat();
  return [...new Map(all.map((variable) => [String(variable), variable.toArray()])).values()];
}
