import { inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { addAlert, type Alert } from 'ngrx-alerts';

/** A button in the playground. `run` is called in an injection context. */
export interface Example {
  label: string;
  code: string;
  run(): unknown;
}

/** An example whose code is printed from the alert that it raises, so the two cannot differ. */
export function alertExample(label: string, alert: Alert): Example {
  return {
    label,
    code: `store.dispatch(addAlert({ alert: ${print(alert, '')} }));`,
    run: () => inject(Store).dispatch(addAlert({ alert })),
  };
}

const LINE_LENGTH = 56;

function print(value: unknown, indent: string): string {
  if (typeof value === 'string') return `'${value.replaceAll("'", "\\'").replaceAll('\n', '\\n')}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([name, part]) => (isList ? '' : `${name}: `) + print(part, inner),
  );
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (line.length <= LINE_LENGTH) return line;
  const lines = parts.map((part) => `${inner}${part},\n`).join('');
  return `${line[0]}\n${lines}${indent}${line.at(-1)}`;
}
