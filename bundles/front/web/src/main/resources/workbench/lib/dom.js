// Builds the page. Strings only ever become text nodes and attribute values.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name === 'style') Object.entries(value).forEach(([key, one]) => element.style.setProperty(key, one));
    else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter((child) => child !== false && child != null);

export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const put = (element, ...children) => element.replaceChildren(...present(children));

export const card = (title, ...children) => h('section', { class: 'card' }, title && h('h2', {}, title), children);

export const empty = (title, advice) => h('div', { class: 'empty' }, h('strong', {}, title), advice && h('p', {}, advice));

/** Messages that are worded for the command line start in lower case. A path keeps its case. */
export const capitalised = (text) => text.replace(/^[a-z](?=[a-z]*( |$))/, (letter) => letter.toUpperCase());

export const failure = (error) => h('p', { class: 'notice error', role: 'alert' }, capitalised(error.message));

export const warnings = (messages) => messages.map((text) => h('p', { class: 'notice' }, capitalised(text)));

export const field = (label, control) => h('label', { class: 'field' }, h('span', {}, label), control);

export const options = (names) => names.map((name) => h('option', { value: name }, name));

export const scroller = (label, ...children) =>
  h('div', { class: 'scroller', tabindex: 0, role: 'group', 'aria-label': label }, children);

export const table = (headings, rows) =>
  h('table', {}, h('thead', {}, h('tr', {}, headings)), h('tbody', {}, rows));

/** A form that stays on the page. Enter sends it from a text area too, unless it ends an IME's word. */
export function form(send, ...children) {
  const element = h('form', {
    onsubmit(event) {
      event.preventDefault();
      send();
    },
    onkeydown(event) {
      const composing = event.isComposing || event.keyCode === 229;
      if (event.key === 'Enter' && !event.shiftKey && !composing && event.target.matches('textarea:not(.lines)')) {
        event.preventDefault();
        element.requestSubmit();
      }
    },
  }, children);
  return element;
}

/** A button that copies a text. Over plain HTTP from another machine, a page has no clipboard. */
export function copyButton(text) {
  function copyBySelection() {
    const holder = h('textarea', { class: 'offstage' }, text());
    document.body.append(holder);
    holder.select();
    const copied = document.execCommand('copy');
    holder.remove();
    button.focus();
    return copied;
  }
  const button = h('button', {
    type: 'button', class: 'copy', 'aria-live': 'polite',
    async onclick() {
      const copied = await navigator.clipboard?.writeText(text()).then(() => true, () => false) || copyBySelection();
      button.textContent = copied ? 'Copied' : 'The browser refused';
      setTimeout(() => (button.textContent = 'Copy'), 2000);
    },
  }, 'Copy');
  return button;
}

/** A place for results. Of several loads that overlap, only the latest is shown. */
export function region(...initial) {
  const element = h('div', { class: 'region' }, initial);
  let latest = 0;
  element.load = async (make) => {
    const mine = ++latest;
    element.ariaBusy = 'true';
    const content = await make().catch(failure);
    if (mine !== latest) return;
    put(element, content);
    element.ariaBusy = 'false';
  };
  return element;
}

/** A list of buttons of which one is chosen, by a click or by the arrow keys. */
export function choices(label, contents, choose) {
  const buttons = contents.map((content, i) =>
    h('button', { type: 'button', role: 'option', onclick: () => list.select(i) }, content));
  const list = h('div', {
    class: 'choices', role: 'listbox', 'aria-label': label,
    onkeydown(event) {
      const at = buttons.indexOf(event.target);
      const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[event.key];
      if (!buttons[to]) return;
      event.preventDefault();
      list.select(to);
      buttons[to].focus();
    },
  }, buttons);
  list.select = (chosen) => {
    buttons.forEach((button, i) => {
      button.ariaSelected = String(i === chosen);
      button.tabIndex = i === chosen ? 0 : -1;
    });
    const { offsetTop, offsetHeight } = buttons[chosen];
    list.scrollTop = Math.max(offsetTop + offsetHeight - list.clientHeight, Math.min(list.scrollTop, offsetTop));
    choose(chosen);
  };
  list.select(0);
  return list;
}
