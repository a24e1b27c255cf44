import { reflectComponentType, type Type } from '@angular/core';

export type ComponentImport = () => Promise<Type<unknown> | { default: Type<unknown> }>;

export function isComponent(source: unknown): source is Type<unknown> {
  return typeof source === 'function' && !!reflectComponentType(source as Type<unknown>);
}

export async function loadComponent(source: ComponentImport): Promise<Type<unknown>> {
  const loaded = await source();
  const component = loaded && 'default' in loaded ? loaded.default : loaded;
  if (isComponent(component)) return component;
  throw new Error('The import gave no component, nor one as default export.');
}
