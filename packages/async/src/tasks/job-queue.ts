import type { Job } from './job.js';

/** First in, first out, linked through the jobs themselves so that one can leave from the middle at no cost. */
export class JobQueue {
  size = 0;
  first: Job | undefined;
  #last: Job | undefined;

  add(job: Job): void {
    job.previous = this.#last;
    if (this.#last) this.#last.next = job;
    else this.first = job;
    this.#last = job;
    this.size++;
  }

  remove(job: Job): void {
    if (job.previous) job.previous.next = job.next;
    else this.first = job.next;
    if (job.next) job.next.previous = job.previous;
    else this.#last = job.previous;
    job.previous = job.next = undefined;
    this.size--;
  }

  take(): Job | undefined {
    const job = this.first;
    if (job) this.remove(job);
    return job;
  }
}
