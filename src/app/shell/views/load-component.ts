import { reflectComponentType, type Type } from '@angular/core';

type ComponentImport = () => Promise<Type<unknown> | { default: Type<unknown> }>;

/** A component as it is, or else the promise of the one that a function imports. */
export function loadComponent(
  source: Type<unknown> | ComponentImport,
): Type<unknown> | Promise<Type<unknown>> {
  return isComponent(source) ? source : importComponent(source);
}

function isComponent(source: unknown): source is Type<unknown> {
  return typeof source === 'function' && !!reflectComponentType(source as Type<unknown>);
}

async function importComponent(source: ComponentImport): Promise<Type<unknown>> {
  const loaded = await source();
  const component = loaded && 'default' in loaded ? loaded.default : loaded;
  if (isComponent(component)) return component;
  throw new Error('The import gave no component, nor one as default export.');
}
