import { at, get, upload } from '../lib/api.js';
import { card, failure, field, h, put, region, table } from '../lib/dom.js';
import { editor } from '../lib/editor.js';
import { forgetDocument, savedDocuments, savedEdit, saveDocument } from '../lib/saved.js';
import { count, languageName } from '../lib/text.js';

const edits = (saved) => saved.segments.map((unused, i) => savedEdit(saved, i)).filter(Boolean);

export default {
  id: 'documents',
  title: 'Documents',
  summary: 'Translate a file, and go through it. The model learns from each segment that you confirm.',
  needsModel: true,
  create(model) {
    const content = h('div', { class: 'stack' });
    const remembered = `document ${model.name}`;
    let current;

    function open(saved) {
      sessionStorage.setItem(remembered, saved.id);
      current = editor(model, saved, () => {
        sessionStorage.removeItem(remembered);
        current.stop();
        start();
      });
      put(content, current);
      current.start();
    }

    async function read(file) {
      const bytes = await file.arrayBuffer();
      const { segments } = await upload(at(model, 'document/segments'), new File([bytes], file.name));
      open(await saveDocument(model, file.name, bytes, segments));
    }

    async function forget(saved) {
      if (edits(saved).length && !confirm(`Delete ${saved.name} and your edits from this browser? The model keeps what it has learnt.`)) return;
      await forgetDocument(saved);
      start();
    }

    const row = (saved) => h('tr', {},
      h('td', {}, h('button', { class: 'link', onclick: () => open(saved) }, saved.name)),
      h('td', {}, new Date(saved.opened).toLocaleString()),
      h('td', { class: 'number' }, `${count(edits(saved).filter((one) => one.confirmed).length)} of ${count(saved.segments.length)}`),
      h('td', { class: 'action' }, h('button', { class: 'link', 'aria-label': `Delete ${saved.name}`, onclick: () => forget(saved) }, 'Delete')));

    function overview(all, formats) {
      const outcome = region();
      const chooser = h('input', {
        id: 'file', type: 'file',
        onchange() {
          const [file] = chooser.files;
          if (file) outcome.load(() => read(file).finally(() => (chooser.value = '')));
        },
      });
      put(content,
        card('Open a file', field(`A file in ${languageName(model.source)}`, chooser),
          h('p', { class: 'muted' }, `This server reads ${formats.join(' ')}. It keeps no copy: the file and your edits stay in this browser.`),
          outcome),
        all.length > 0 && card('In this browser',
          table([h('th', {}, 'File'), h('th', {}, 'Opened'), h('th', { class: 'number' }, 'Confirmed'), h('td')], all.reverse().map(row))));
      chooser.focus();
    }

    async function start() {
      try {
        const all = await savedDocuments(model);
        const last = all.find((one) => String(one.id) === sessionStorage.getItem(remembered));
        if (last) open(last);
        else overview(all, (await get('frontend/settings')).supportedFilesFormat);
      } catch (error) {
        put(content, failure(error));
      }
    }

    start();
    return { content, closed: () => current?.stop() };
  },
};
