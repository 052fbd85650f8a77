// Brings the declarations of every entry point before the compiler.
export * as bullmq from '@espalier/async/bullmq';
export * as threads from '@espalier/async/threads';
export * as inversify from '@espalier/core/inversify';
export * as node from '@espalier/core/node';
export * as toolkit from '@espalier/core/toolkit';
export * as tsyringe from '@espalier/tsyringe';
