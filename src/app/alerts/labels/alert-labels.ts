import type { CoreLabels } from './core-labels';

/**
 * Every built-in string. In a string, `{name}` stands for a value; a `[key, args]` pair goes to
 * the translator, with those values added to its arguments.
 */
export type AlertLabels = CoreLabels;
