import { orElse } from '../state/read-values';

/** The part of a Trusted Types policy that we use. */
export interface TrustedPolicy {
  createHTML(html: string): unknown;
}

interface Global {
  [policy: symbol]: [TrustedPolicy?] | undefined;
  trustedTypes?: { createPolicy(name: string, rules: object): TrustedPolicy };
}

/**
 * Serves only the inert documents in which messages and XML are parsed; the page receives nodes.
 * A page may create a name only once, so every copy of this file keeps it in one place. There is
 * none if the page's CSP does not list our name.
 */
export function trustedPolicy(): TrustedPolicy | undefined {
  const global = globalThis as unknown as Global;
  const rules = { createHTML: (html: string) => html, createScriptURL: () => '' };
  const create = (): TrustedPolicy | undefined =>
    global.trustedTypes?.createPolicy('ngrx-alerts', rules);
  return (global[Symbol.for('ngrx-alerts policy')] ??= [orElse(create, undefined)])[0];
}
