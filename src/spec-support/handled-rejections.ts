/**
 * When a rejection is handled a moment late, as the router's are, zone.js hands its own promise to
 * Jasmine's `rejectionhandled` listener in a PromiseRejectionEvent. The browser wraps that in a
 * native promise, which nobody handles, and the run fails. Real unhandled rejections still fail it.
 */
export function allowHandledRejections() {
  const zone: unknown = Reflect.get(globalThis, 'Zone');
  if (zone) Reflect.deleteProperty(zone, '__zone_symbol__rejectionHandledHandler');
}
