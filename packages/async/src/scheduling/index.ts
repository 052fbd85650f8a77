export { currentTask } from '../tasks/job.js';
