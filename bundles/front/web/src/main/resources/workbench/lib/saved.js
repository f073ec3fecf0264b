// The open documents and their edits. This browser keeps them, and the server does not.

const result = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function inStore(mode, act) {
  const opening = indexedDB.open(`coppice ${location.pathname}`, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('documents', { keyPath: 'id', autoIncrement: true });
  const database = await result(opening);
  try {
    const transaction = database.transaction('documents', mode);
    const request = act(transaction.objectStore('documents'));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return request.result;
  } finally {
    database.close();
  }
}

const prefix = (id) => `edit ${location.pathname} ${id} `;

export const savedDocuments = async (model) =>
  (await inStore('readonly', (store) => store.getAll())).filter((one) => one.model === model.name);

/** Keeps the bytes, as the file on disk may change. */
export async function saveDocument(model, name, bytes, segments) {
  const saved = { model: model.name, name, bytes, segments, opened: Date.now() };
  return { ...saved, id: await inStore('readwrite', (store) => store.add(saved)) };
}

export async function forgetDocument({ id }) {
  await inStore('readwrite', (store) => store.delete(id));
  Object.keys(localStorage).filter((key) => key.startsWith(prefix(id))).forEach((key) => localStorage.removeItem(key));
}

/** An edit is saved before this returns, and under a key of its own, so that two tabs can share a document. */
export const saveEdit = ({ id }, index, edit) => localStorage.setItem(prefix(id) + index, JSON.stringify(edit));

export const savedEdit = ({ id }, index) => JSON.parse(localStorage.getItem(prefix(id) + index));
