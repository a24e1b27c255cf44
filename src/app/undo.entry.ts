export { undoOn } from './undo/undo.service';
export { type UndoLabels, type UndoOutcomes, UndoService } from './undo/undo.service';
