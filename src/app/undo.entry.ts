export { type UndoLabels, undoOn, type UndoOutcomes, UndoService } from './undo/undo.service';
