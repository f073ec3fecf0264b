// The segments of one open document: their translations, their edits, and what is still to fetch.
import { at, post, upload } from './api.js';
import { BATCH, translateBatch } from './batches.js';
import { savedEdit, saveEdit } from './saved.js';

const MATCHES = 3;
/** How many segments from the user's position on are kept up to date. The others wait for the download. */
const AHEAD = 100;
const FORBIDDEN = 403;

/** What the file's note on an unedited segment is made of. */
const marks = ({ origin, quality: { confidence, passedThrough } }) =>
  ({ ...origin, confidence, ...(passedThrough.length && { passedThrough }) });

/** Each segment has its request, the model's suggestion, and the user's edit, which always wins. */
export class Segments {
  /** Counts the corrections. A suggestion from before the latest is fetched again. */
  #version = 0;
  #position = 0;
  #fetching;
  #teaching = Promise.resolve();
  #filling = false;
  #closed = false;

  constructor(model, saved, { onChange, onFailure }) {
    Object.assign(this, { model, saved, onChange, onFailure });
    this.all = saved.segments.map((request, index) => ({ index, request, edit: savedEdit(saved, index), version: -1 }));
  }

  text = (segment) => segment.edit?.text ?? segment.suggestion?.text ?? '';

  #isStale = ({ index, edit, version }) => {
    const wanted = !edit && (this.#filling || (index >= this.#position && index < this.#position + AHEAD));
    return version < (wanted ? this.#version : 0);
  };

  /** The segments from here on are fetched first. */
  lookAt(segment) {
    this.#position = segment.index;
    this.refresh().catch(this.onFailure);
  }

  close() {
    this.#closed = true;
  }

  /** Ends when no suggestion is missing or out of date. */
  refresh() {
    this.#fetching ??= this.#fetchStale().finally(() => (this.#fetching = undefined));
    return this.#fetching;
  }

  async #fetchStale() {
    while (!this.#closed) {
      const batch = [...this.all.slice(this.#position), ...this.all.slice(0, this.#position)].filter(this.#isStale).slice(0, BATCH);
      if (!batch.length) return;
      const version = this.#version;
      const suggestions = await translateBatch(this.model, batch.map((one) => one.request), { matches: MATCHES });
      batch.forEach((segment, i) => {
        const earlier = segment.suggestion?.text;
        segment.improved ||= earlier !== undefined && earlier !== suggestions[i].text;
        Object.assign(segment, { suggestion: suggestions[i], version });
      });
      this.onChange(batch);
    }
  }

  edit(segment, changes) {
    segment.edit = { text: this.text(segment), taught: segment.edit?.taught, confirmed: false, ...changes };
    segment.error = undefined;
    try {
      saveEdit(this.saved, segment.index, segment.edit);
    } catch {
      segment.error = 'This browser has no room to save the edit. Download the file before you reload.';
    }
    this.onChange([segment]);
  }

  /** Confirmations are learnt in turn, while the user goes on. */
  confirm(segment) {
    if (segment.edit?.confirmed || !this.text(segment).trim()) return;
    const text = this.text(segment);
    segment.learning = true;
    this.edit(segment, { text });
    this.#teaching = this.#teaching.then(async () => {
      try {
        const taught = await this.#teach(segment, text);
        segment.learning = false;
        this.edit(segment, { taught, confirmed: this.text(segment) === text });
      } catch (error) {
        Object.assign(segment, { learning: false, error: `Not confirmed: ${error.message}` });
        this.onChange([segment]);
      }
    });
  }

  /** Returns the text that the model now has from this segment. */
  async #teach(segment, target) {
    const earlier = segment.edit.taught;
    if (target === earlier || this.unteachable) return earlier;
    try {
      segment.warnings = (await post(at(this.model, 'corrections'), { ...segment.request, target })).warnings;
    } catch (error) {
      if (error.status !== FORBIDDEN) throw error;
      this.unteachable = error.message;
      return earlier;
    }
    if (earlier) {
      await post(at(this.model, 'corrections/remove'), { ...segment.request, target: earlier })
        .catch((error) => segment.warnings.push(`The earlier translation was not taken back: ${error.message}`));
    }
    this.#version++;
    this.refresh().catch(this.onFailure);
    return target;
  }

  /** The translated file. Only a confirmed edit counts as a correction. */
  async fill() {
    await this.#teaching;
    await this.refresh();
    this.#filling = true;
    await this.refresh().finally(() => (this.#filling = false));
    const translations = this.all.map((segment) => ({
      text: this.text(segment),
      ...(segment.edit ? { kind: segment.edit.confirmed ? 'correction' : 'machine' } : marks(segment.suggestion)),
    }));
    return upload(at(this.model, 'document/fill'), new File([this.saved.bytes], this.saved.name), { translations });
  }
}
