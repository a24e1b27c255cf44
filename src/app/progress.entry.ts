export { ProgressBar, type ProgressFill, type ProgressLabels } from './progress/progress-bar';
export {
  finishProgress,
  resetProgress,
  setProgress,
  startProgress,
} from './progress/state/progress.actions';
export { type ProgressOptions, withProgress } from './progress/with-progress';
