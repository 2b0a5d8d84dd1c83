// Runs in a worker of its own, so that a long search can be cancelled.
export { runJob as run } from '../../compiler/workbench/run-job.ts';
