// Runs the expressions of a scenario, and can say afterwards what they were as JavaScript.
import { Violation, type Expectation } from './expectations.js';
import { Expression, Named, type Write } from './expression.js';
import { applied, hasIdentity, literal, standalone } from './source.js';

/** Hears of every operation just before it runs. The script's last line is that operation. */
export type Watcher = (script: Script) => void;

/** Code is only written out after a failure, so a line is an expression and the way to frame it. */
interface Line {
  expression: Expression;
  frame: (code: string, write: Write) => string;
}

/** A variable, which each turn replaces by what comes next. */
interface Loop<T> {
  name: string;
  value: T;
  take(turn: number): void;
}

const shown = (code: string): string => `console.log(${code});`;

export class Script {
  /** How many observations and asides have been reached, whether or not they were made. */
  observations = 0;
  private readonly lines: Line[] = [];
  private isAside = false;
  private variables = 0;
  private readonly constants = new Map<unknown, string>();
  private readonly lists = new Map<string, string>();

  /** @param only Makes just these observations and asides, and keeps them in the code. */
  constructor(
    private readonly watcher?: Watcher,
    private readonly only?: ReadonlySet<number>,
  ) {}

  /** Says that the last line is about to call the backend, for the first time or again. */
  beat(): void {
    this.watcher?.(this);
  }

  /** Runs something that later lines may depend on. */
  act<T>(
    expression: Expression<T>,
    frame = (code: string) => `${code};`,
    expectation?: Expectation<T>,
  ): T {
    const line: Line = { expression, frame };
    this.lines.push(line);
    this.beat();
    try {
      const actual = expression.run();
      const violation = expectation?.(actual);
      if (violation) throw violation;
      return actual;
    } catch (error) {
      if (error instanceof Violation) line.frame = (code, write) => shown(error.focus(code, write));
      throw error;
    }
  }

  declare<T, Model>(name: string, expression: Expression<T>, model?: Model): Named<T, Model> {
    const value = this.act(expression, (code) => `const ${name} = ${code};`);
    return new Named(name, value, model);
  }

  show<T>(expression: Expression<T>, expectation?: Expectation<T>): T {
    return this.act(expression, shown, expectation);
  }

  /** Declares a loop's variable. Turns that follow each other are written out as one line. */
  loop<T>(
    name: string,
    first: Expression<T>,
    next: Expression<(last: T, i: number) => T>,
  ): Loop<T> {
    const turn = next.run();
    let turns = { start: 0, end: 0, line: 0 };
    const frame = ({ start, end }: typeof turns, code: string): string =>
      `for (let i = ${start}; i < ${end}; i++) ${name} = ${applied(code, [name, 'i'])};`;
    const take = (i: number): void => {
      if (turns.line !== this.lines.length) {
        turns = { start: i, end: i, line: this.lines.length + 1 };
        this.lines.push({ expression: next, frame: frame.bind(undefined, turns) });
      }
      turns.end++;
      this.beat();
      loop.value = turn(loop.value, i);
    };
    const loop = { name, take, value: this.act(first, (code) => `let ${name} = ${code};`) };
    return loop;
  }

  /** Checks an expression that no later line needs, unless the backend is at fault. */
  observe<T>(expression: Expression<T>, expectation?: Expectation<T>): void {
    if (!this.isWanted()) return;
    this.show(expression, expectation);
    if (this.isAside || !this.only) this.lines.pop();
  }

  /** As one observation, of any number of lines. */
  aside(run: () => unknown): void {
    if (!this.isWanted()) return;
    const { isAside } = this;
    this.isAside = true;
    if (isAside || !this.only) this.unwritten(run);
    else run();
    this.isAside = isAside;
  }

  private isWanted(): boolean {
    if (this.isAside) return true;
    const index = this.observations++;
    return !this.only || this.only.has(index);
  }

  /** Lines that stay in the code only if they fail. */
  unwritten<T>(run: () => T): T {
    const { length } = this.lines;
    const result = run();
    while (this.lines.length > length) this.lines.pop();
    return result;
  }

  /** A value with an identity gets a name, so that it stays one value. */
  readonly write: Write = (value) => {
    if (value instanceof Expression) return value.code(this.write);
    if (!hasIdentity(value)) return literal(value);
    if (!this.constants.has(value)) this.constants.set(value, `x${this.constants.size + 1}`);
    return this.constants.get(value)!;
  };

  /** A name for a variable that no other line has. */
  variable(role: string): string {
    return `${role}${++this.variables}`;
  }

  /** The name of a constant that holds these items. */
  list(role: string, items: unknown[]): string {
    const code = `[${items.map(this.write).join(', ')}]`;
    if (!this.lists.has(code)) this.lists.set(code, this.variable(role));
    return this.lists.get(code)!;
  }

  toString(): string {
    const body = this.lines.map(({ expression, frame }) =>
      frame(this.write(expression), this.write),
    );
    const lists = [...this.lists].map(([code, name]) => `const ${name} = ${code};`);
    const constants = [...this.constants].map(
      ([value, name]) => `const ${name} = ${literal(value)};`,
    );
    return standalone([...constants, ...lists, ...body].join('\n'));
  }
}
