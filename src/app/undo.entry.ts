export type { UndoLabels } from './undo/undo-labels';
export { undoOn } from './undo/undo-on';
export { type UndoOutcomes, UndoService } from './undo/undo.service';
