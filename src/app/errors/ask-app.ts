import { warn } from '../state/warn';

/** Calls a function that the app gave as `option`. If it throws, the default stands. */
export function askApp<Answer>(option: string, ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch (error) {
    if (ngDevMode) warn(`The option ${option} of withHttpErrors() threw, so it is ignored:`, error);
    return undefined;
  }
}
