// Node 20 and 22 add these to the main realm alone, so the sandbox of Jest 29 has none. They get Node's own values.
const symbols: { dispose?: symbol; asyncDispose?: symbol } = Symbol;
symbols.dispose ??= Symbol.for('nodejs.dispose');
symbols.asyncDispose ??= Symbol.for('nodejs.asyncDispose');

export const { dispose, asyncDispose } = Symbol;
