const INNERMOST_OUTLETS = /\(([^()]*)\)/;

/**
 * Which page a router URL is: the path of its primary outlet. A query, a fragment, matrix
 * parameters and named outlets all change what a page shows, and not which page it is.
 */
export function pageOf(url: string): string {
  let path = url.replace(/[?#].*/, '').replace(/;[^/()]*/g, '');
  while (INNERMOST_OUTLETS.test(path)) {
    path = path.replace(
      INNERMOST_OUTLETS,
      (_all, outlets: string) => outlets.split('//').find((each) => !/^[^/]*:/.test(each)) ?? '',
    );
  }
  return path.replace(/\/+$/, '');
}
