// Elements, numbers and ticks. Text enters the page only as text nodes, so ids need no escaping.

const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, useGrouping: false });
const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0, useGrouping: false });
const number = (value) => (Math.abs(value) >= 1000 ? WHOLE : DIGITS).format(value);

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

const largest = (values) => values.reduce((a, b) => Math.max(a, b), 0);

/** The smallest of 1, 2 or 5 times a power of ten that is at least the value. */
function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return [1, 2, 5, 10].find((factor) => factor * power >= value) * power;
}

/** At most about `count` round values from 0 to `end`. */
function ticks(end, count) {
  if (!(end > 0)) return [0];
  const step = roundUp(end / Math.max(1, count));
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => i * step);
}

/** Runs the action named by a key, and leaves the browser's own shortcuts alone. */
function onKeys(element, actions) {
  element.addEventListener('keydown', (event) => {
    if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  });
}
