import { fromInversify } from './from-inversify.js';
import { fromTsyringe } from './from-tsyringe.js';

async function main(): Promise<void> {
  console.log('from tsyringe');
  await fromTsyringe();
  console.log('from inversify');
  await fromInversify();
}

void main();
