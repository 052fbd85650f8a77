import { EspalierError } from '@espalier/core';

/** A pointcut expression is malformed, or asks for what JavaScript cannot check. */
export class PointcutSyntaxError extends EspalierError {
  override name = 'PointcutSyntaxError';

  /** `position` is an index into `expression`. */
  constructor(
    reason: string,
    readonly expression: string,
    readonly position: number,
  ) {
    const start = Math.max(0, position - 60);
    const excerpt = expression.slice(start, position + 60).replace(/\s/g, ' ');
    super('POINTCUT_SYNTAX', `${reason}, at position ${position}:\n   ${excerpt}\n   ${' '.repeat(position - start)}^`);
  }
}

/** A value from a tagged template, and the length of the text that stands for it. */
export interface Reference {
  readonly value: unknown;
  readonly length: number;
}

const SPACE = /\s*/y;
const PATTERN = /^[\p{ID_Continue}$*]+/u;

/** Reads an expression from left to right, passing over spaces. */
export class Scanner {
  #position = 0;

  /** `references` are by their position in `text`, in ascending order. */
  constructor(
    private readonly text: string,
    private readonly references: ReadonlyMap<number, Reference>,
  ) {}

  /** Where the next token starts. */
  get position(): number {
    SPACE.lastIndex = this.#position;
    return (this.#position += SPACE.exec(this.text)![0].length);
  }

  get isAtEnd(): boolean {
    return this.position === this.text.length;
  }

  /** Takes a piece of punctuation, if it comes next. */
  take(symbol: string): boolean {
    const isNext = this.text.startsWith(symbol, this.position);
    if (isNext) this.#position += symbol.length;
    return isNext;
  }

  takeWord(word: string): boolean {
    const { position } = this;
    if (this.pattern() === word) return true;
    this.#position = position;
    return false;
  }

  expect(symbol: string, reason = `Expected "${symbol}"`): void {
    if (!this.take(symbol)) throw this.error(reason);
  }

  /** Takes a name, which may hold `*`. It ends before a reference, whose `$` could pass for a part of it. */
  pattern(form = PATTERN): string | undefined {
    const start = this.position;
    const end = [...this.references.keys()].find((position) => position >= start);
    const text = form.exec(this.text.slice(start, end))?.[0];
    this.#position += text?.length ?? 0;
    return text;
  }

  reference(): Reference | undefined {
    const reference = this.references.get(this.position);
    this.#position += reference?.length ?? 0;
    return reference;
  }

  error(reason: string, position = this.position): PointcutSyntaxError {
    return new PointcutSyntaxError(reason, this.text, position);
  }
}
