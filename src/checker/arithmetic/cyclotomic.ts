// Cyclotomic integers, exactly.
//
// A root of unity is a product of roots ζ_q^j, one for each prime power q = p^k in its order. The roots in which no j
// has p − 1 as its leading digit (of k digits, in base p) are a basis of the cyclotomic integers, and those of them in
// Q(ζ_n) are an integral basis of Q(ζ_n). A value is kept in that basis, and is made only once: equal values are `===`.
import { MAX_CONDUCTOR, remembering, reserve, spend } from '../limits.js';
import { quote, reject } from '../rejection.js';
import { integer } from '../shape.js';
import { abs, bigMod, total } from './big-integers.js';
import { gcd, inverseMod, lcm, mod, part, primesOf, unitGenerators } from './integers.js';

/** [k, c] stands for c·ζ^k. */
type Term = readonly [number, bigint];

/** The terms of a value in the basis, as powers of ζ_conductor, and a text that determines them. */
interface Form { readonly conductor: number; readonly terms: readonly Term[]; readonly key: string }

/** The form of a sum of distinct roots of the basis, given as powers of ζ_n in increasing order. */
function formOf(n: number, sum: readonly Term[]): Form {
  const nonzero = sum.filter((term) => term[1] !== 0n);
  const common = nonzero.reduce((divisor, term) => gcd(divisor, term[0]), n);
  const terms = common === 1 ? nonzero : nonzero.map(([k, c]): Term => [k / common, c]);
  let key = `${n / common}`;
  for (const term of terms) key += ` ${term[1]}@${term[0]}`;
  spend(200 * key.length);
  return { conductor: n / common, terms, key };
}

const made = new Map<string, Value>();
const rememberImages = remembering<Form[]>();
const rememberParsed = remembering<{ form: Form; height: bigint }>();

export function forgetValues(): void {
  made.clear();
}

function valueOf({ conductor, terms, key }: Form): Value {
  const known = made.get(key);
  if (known !== undefined) return known;
  reserve(500 + 50 * key.length);
  const value = new Value(conductor, terms, key);
  made.set(key, value);
  return value;
}

export class Value {
  readonly id = made.size;
  /** The value itself, if it is rational. */
  readonly integer: bigint | undefined;
  /** Arithmetic is paid for by the length of the value written out. */
  readonly length: number;
  /** Conjugates share one list, indexed by the units modulo the conductor. This one is `conjugates[unit]`. */
  private conjugates: Value[] | undefined;
  private unit = 1;
  /** Its images under the generators of the units. */
  private images: Value[] | undefined;

  constructor(readonly conductor: number, readonly terms: readonly Term[], readonly key: string) {
    this.length = key.length;
    this.integer = conductor === 1 ? total(terms.map((term) => term[1])) : undefined;
  }

  /** The image under ζ ↦ ζ^a, where 0 ≤ a ≤ 10^6 is prime to the conductor. */
  conjugate(a: number): Value {
    if (this.conductor === 1) return this;
    return (this.conjugates ?? this.listConjugates())[(this.unit * a) % this.conductor];
  }

  private listConjugates(): Value[] {
    const n = this.conductor;
    reserve(100 * n);
    const conjugates = new Array<Value>(n);
    conjugates[1] = this;
    const generators = unitGenerators(n);
    const units = [1];
    for (const unit of units) {
      const value = conjugates[unit];
      value.conjugates = conjugates;
      value.unit = unit;
      const images = (value.images ??= imagesOf(value, generators));
      for (let i = 0; i < images.length; i++) {
        const next = (unit * generators[i]) % n;
        if (conjugates[next] === undefined) units.push(next);
        conjugates[next] = images[i];
      }
    }
    return conjugates;
  }
}

function imagesOf(x: Value, generators: readonly number[]): Value[] {
  return rememberImages(x.key, () => generators.map((a) => raised(x, a))).map(valueOf);
}

export function conjugateAll(values: readonly Value[], a: number): Value[] {
  const images = new Array<Value>(values.length);
  for (let i = 0; i < values.length; i++) images[i] = values[i].conjugate(a);
  return images;
}

/** A sum in Q(ζ_n) that is being added up. The conductor of everything that is added must divide n. */
export class Sum {
  private readonly terms = new Map<number, bigint>();

  constructor(private readonly n: number) {}

  /** Adds c·ζ_n^k. */
  addRoot(c: bigint, k: number): this {
    const exponent = mod(k, this.n);
    const before = this.terms.get(exponent);
    this.terms.set(exponent, before === undefined ? c : before + c);
    return this;
  }

  /** Adds c·x·ζ_n^shift. */
  add(c: bigint, x: Value, shift = 0): this {
    spend(30 * x.length);
    const step = this.n / x.conductor;
    for (const term of x.terms) this.addRoot(c === 1n ? term[1] : c * term[1], term[0] * step + shift);
    return this;
  }

  /** Adds c·x·y. */
  addProduct(c: bigint, x: Value, y: Value): this {
    spend(x.length * y.length);
    for (const [k, coefficient] of y.terms) this.add(c * coefficient, x, k * (this.n / y.conductor));
    return this;
  }

  /** Removes the roots that are outside the basis at p, by 1 + ζ_p + … + ζ_p^(p−1) = 0. */
  private reduceAt(p: number): void {
    const q = part(this.n, p);
    const toComponent = inverseMod(this.n / q, q);
    const outside: Term[] = [];
    this.terms.forEach((c, k) => {
      if ((k * toComponent) % q >= q - q / p) outside.push([k, c]);
    });
    for (const [k, c] of outside) {
      spend(300 * p);
      for (let i = 0; i < p; i++) this.addRoot(-c, k + i * (this.n / p));
      this.terms.delete(k);
    }
  }

  value(): Value {
    return valueOf(this.form());
  }

  form(): Form {
    for (const p of primesOf(this.n)) this.reduceAt(p);
    const sum: Term[] = [];
    this.terms.forEach((c, k) => sum.push([k, c]));
    return formOf(this.n, sum.sort((left, right) => left[0] - right[0]));
  }
}

export function rational(c: bigint): Value {
  return valueOf(formOf(1, [[0, c]]));
}

export function times(x: Value, y: Value): Value {
  return new Sum(lcm(x.conductor, y.conductor)).addProduct(1n, x, y).value();
}

function raised(x: Value, a: number): Form {
  const sum = new Sum(x.conductor);
  spend(30 * x.length);
  for (const [k, c] of x.terms) sum.addRoot(c, k * a);
  return sum.form();
}

/** Σ c·ζ^(ak), where x = Σ c·ζ^k. */
export function raiseRoots(x: Value, a: number): Value {
  return valueOf(raised(x, a));
}

function mapCoefficients(x: Value, change: (c: bigint) => bigint): Value {
  spend(30 * x.length);
  return valueOf(formOf(x.conductor, x.terms.map(([k, c]) => [k, change(c)])));
}

/** x·numerator/denominator, or undefined if that is not an algebraic integer. */
export function scale(x: Value, numerator: bigint, denominator = 1n): Value | undefined {
  if (numerator === denominator) return x;
  if (x.terms.some(([, c]) => (c * numerator) % denominator !== 0n)) return undefined;
  return mapCoefficients(x, (c) => (c * numerator) / denominator);
}

/** Two values have the same residue exactly when p divides their difference. */
export function residue(x: Value, p: number): Value {
  return mapCoefficients(x, (c) => bigMod(c, BigInt(p)));
}

function parseForm(written: string): { form: Form; height: bigint } {
  let conductor = 1;
  const terms = written.split(/(?=[+-])/).map((term) => {
    const match = /^([+-]?)(?:(\d+)|(?:(\d+)\*)?E\(([1-9]\d*)\)(?:\^(\d+))?)$/.exec(term);
    if (match === null || written.startsWith('+')) reject(`${quote(written)} is not a cyclotomic integer`);
    const [, sign, constant, factor = '1', order = '1', exponent = '1'] = match;
    const n = Number(order);
    if (n > MAX_CONDUCTOR || (conductor = lcm(conductor, n)) > MAX_CONDUCTOR) {
      reject(`the roots of unity in ${quote(written)} pass the limit of ${MAX_CONDUCTOR} on conductors`);
    }
    const k = Number(integer(exponent, 'an exponent') % BigInt(n));
    return { n, k, c: integer(sign.replace('+', '') + (constant ?? factor), 'a coefficient') };
  });
  const sum = new Sum(conductor);
  for (const { n, k, c } of terms) sum.addRoot(c, k * (conductor / n));
  return { form: sum.form(), height: total(terms.map(({ c }) => abs(c))) };
}

/** Reads a value. Its `height` is the sum of the absolute values of its coefficients, as they are written. */
export function parseValue(written: string): { value: Value; height: bigint } {
  reserve(50 * written.length);
  const { form, height } = rememberParsed(written, () => parseForm(written));
  return { value: valueOf(form), height };
}
