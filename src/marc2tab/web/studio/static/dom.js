// Building the page. Strings only ever become text nodes or attribute values, never markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function build(node, classes, attributes, children) {
  node.classList.add(...classes.filter(Boolean));
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value || value === 0) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

/** el("button.small", {title: "…", click: handler}, "text", otherElement) */
export function el(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  return build(document.createElement(tag), classes, attributes, children);
}

export function svg(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, attributes, children);
}

export function fill(node, ...children) {
  node.replaceChildren(...present(children));
}

export const figure = (number) => number.toLocaleString("en");

export function counted(number, noun, plural = `${noun}s`) {
  return `${figure(number)} ${number === 1 ? noun : plural}`;
}

export function debounced(milliseconds, action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Scrolls the pane, and nothing around it, until one of the nodes is in view. */
export function reveal(pane, nodes) {
  const frame = pane.getBoundingClientRect();
  const boxes = [...nodes].map((node) => node.getBoundingClientRect());
  const top = frame.top + (parseFloat(getComputedStyle(pane).scrollPaddingTop) || 0);
  if (!boxes.length || boxes.some((box) => box.top >= top && box.bottom <= frame.bottom)) return;
  pane.scrollTop += boxes[0].top - frame.top - Math.max(0, frame.height - boxes[0].height) / 2;
}

/** Shows a dialog until `submit` succeeds. What it throws is shown in the dialog. */
export function ask(dialog, submit) {
  const form = dialog.querySelector("form");
  const failure = form.querySelector(".failure");
  fill(failure);
  form.querySelector("[data-close]").onclick = () => dialog.close();
  form.onsubmit = async (event) => {
    event.preventDefault();
    event.submitter.disabled = true;
    try {
      await submit(new FormData(form), event.submitter.value);
      dialog.close();
    } catch (error) {
      fill(failure, error.message);
    } finally {
      event.submitter.disabled = false;
    }
  };
  dialog.showModal();
}

/** Arrow keys move through the choices in a list, and Tab passes the list in one step. */
export function enableArrowKeys(list) {
  const choices = () => [...list.querySelectorAll(".choice")];
  const rest = (chosen) => choices().forEach((one, index) => {
    one.tabIndex = (chosen ? one === chosen : index === 0) ? 0 : -1;
  });
  new MutationObserver(() => rest()).observe(list, { childList: true });
  list.addEventListener("focusin", ({ target }) => target.matches(".choice") && rest(target));
  list.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const all = choices();
    all[all.indexOf(event.target) + step]?.focus();
  });
}
