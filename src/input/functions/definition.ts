import type { Session } from '../reading/session.js';
import type { Value } from '../values/value.js';

/** What a function of GAP, Magma, Sage or OSCAR stands for. A method call passes its object first. */
export interface Definition {
  /** The spellings, separated by spaces. */
  readonly names: string;
  readonly least: number;
  readonly most: number;
  apply(values: readonly Value[], session: Session, name: string): Value;
}

export function define(names: string, least: number, most: number, apply: Definition['apply']): Definition {
  return { names, least, most, apply };
}
