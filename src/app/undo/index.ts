export type { UndoLabels } from './undo-labels';
export { undoOn } from './undo-on';
export { type UndoOutcomes, UndoService } from './undo.service';
