import { orElse } from '../../state/read-values';

/** The URL without its query, fragment and credentials. */
export function bareUrl(url: string): string {
  return url.replace(/[?#][^]*/, '').replace(/^(\s*(?:\w+:)?\/\/)[^/]*@/, '$1');
}

/** `URL.origin` would be "null" for every custom scheme, such as Capacitor's. */
export function originOf(url: string, base?: string): string | undefined {
  const parsed = orElse(() => new URL(url, base), undefined);
  return parsed?.host ? `${parsed.protocol}//${parsed.host}` : undefined;
}

/** Whether the URL ends with the one that the app named in the option `graphql`. */
export function isGraphqlUrl(url: string, graphqlUrl: string | undefined): boolean {
  const path = (each: string): string => bareUrl(each).replace(/\/$/, '');
  return !!graphqlUrl && `/${path(url)}`.endsWith(path(graphqlUrl));
}
