export { ProgressBar, type ProgressFill } from './progress/progress-bar';
export {
  finishProgress,
  resetProgress,
  setProgress,
  startProgress,
} from './progress/state/progress.actions';
export { type ProgressOptions, withProgress } from './progress/with-progress';
export type { ProgressLabels } from './progress/progress-labels';
