// Translates many texts in requests that keep within the server's limits, whatever they are.
import { at, post } from './api.js';

const TOO_LARGE = 413;

/** A batch that is refused as too large is sent in halves. */
export async function translateBatch(model, segments, options = {}) {
  try {
    return (await post(at(model, 'translate'), { segments, ...options })).translations;
  } catch (error) {
    if (error.status !== TOO_LARGE || segments.length < 2) throw error;
    const half = segments.length >> 1;
    return [
      ...(await translateBatch(model, segments.slice(0, half), options)),
      ...(await translateBatch(model, segments.slice(half), options)),
    ];
  }
}

export const BATCH = 16;
