/** A longer body is not read. */
export const MAX_SIZE = 1_048_576;

export const BYTES_OF_BLOBS = /* @__PURE__ */ new WeakMap<object, ArrayBuffer>();

/** Starts to read a small `Blob`, so that `decodeBody` can later use it without waiting. */
export function preloadBlob(body: unknown): Promise<unknown> | undefined {
  if (!(body instanceof Blob) || body.size > MAX_SIZE) return undefined;
  // The Blob of jsdom cannot be read this way.
  return body.arrayBuffer?.().then(
    (bytes) => BYTES_OF_BLOBS.set(body, bytes),
    () => undefined,
  );
}
