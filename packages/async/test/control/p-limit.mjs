import { ConcurrentTaskExecutor } from '@espalier/async';
import pLimit from 'p-limit';

const executor = new ConcurrentTaskExecutor(pLimit(2));
const tasks = [1, 2, 3].map((number) =>
  executor.submit(async () => {
    if (number === 1) console.log(`${executor.stats.active} active, ${executor.stats.queued} queued`);
    return number;
  }),
);
console.log((await Promise.all(tasks)).join());
