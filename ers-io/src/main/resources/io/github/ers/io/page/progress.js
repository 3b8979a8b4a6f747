// The chart of lifetime and bound over the solving time. Histories are [seconds, lifetime, bound].

/** Entries differ in time by orders of magnitude, so a comparison gets a logarithmic axis. */
function timeAxis(times, left, right) {
  const longest = largest(times) || 1;
  if (times.length === 1) {
    return { marks: ticks(longest, (right - left) / 80), x: (time) => left + ((right - left) * time) / longest };
  }
  const last = Math.log10(longest);
  const first = Math.floor(clamp(Math.log10(Math.min(...times) / 2), last - 4, last - 1));
  return {
    marks: Array.from({ length: Math.floor(last) - first + 1 }, (_, i) => 10 ** (first + i)),
    x: (time) => left + ((right - left) * Math.max(0, Math.log10(time) - first)) / (last - first),
  };
}

/** Shows the band where the lines end: the first plans and bounds would flatten all the rest. */
function valueAxis(values, top, bottom) {
  const most = largest(values) || 1;
  const [low, high] = [Math.max(0, Math.min(...values) - 0.15 * most), 1.08 * most];
  return {
    marks: ticks(high, (7 * high) / (high - low)).filter((value) => value >= low),
    y: (value) => bottom - (bottom - top) * clamp((value - low) / (high - low), -1, 2),
  };
}

const label = (x, y, anchor, text, kind = '') =>
  svg('text', { x, y, 'text-anchor': anchor, class: kind }, text);

/** Names each entry under the end of its line, unless another label stands there. */
function entryNames(entries, taken, width) {
  return entries.flatMap(({ name, at: [x, y] }) => {
    const clash = ([otherX, otherY]) => Math.abs(otherX - x) < 6 * name.length + 20 && Math.abs(otherY - y) < 13;
    if (taken.some(clash)) return [];
    taken.push([x, y]);
    return label(x, y, x + 7 * name.length > width ? 'end' : 'start', name);
  });
}

function drawProgress(plan, plans) {
  const chart = byId('progress');
  const width = chart.clientWidth;
  const [seconds, lifetime, bound] = plan.history.at(-1);
  const ends = plans.map((each) => each.history.at(-1));
  const [right, bottom] = [width - 64, chart.clientHeight - 24];
  const { y, marks: values } = valueAxis([bound, ...ends.map((end) => end[1])], 8, bottom);
  const left = 16 + 7 * largest(values.map((value) => number(value).length));
  const { x, marks: times } = timeAxis(ends.map((end) => end[0]), left, right);
  const line = (history, column, kind) => {
    const corners = history.map((at, i) =>
      (i ? `H${x(at[0])}V${y(at[column])}` : `M${x(at[0])} ${y(at[column])}`));
    const end = history.at(-1);
    return svg('g', {},
      svg('path', { class: kind, d: corners.join('') }),
      svg('circle', { class: kind, cx: x(end[0]), cy: y(end[column]), r: 3 }));
  };
  const others = plans.filter((each) => each !== plan);
  const entries = others.map(({ name, history }) =>
    ({ name, at: [x(history.at(-1)[0]) + 6, y(history.at(-1)[1]) + 13] }));
  const boundY = Math.min(y(bound) + 4, y(lifetime) - 10);
  chart.replaceChildren(
    ...values.flatMap((value) => [
      svg('path', { class: 'grid', d: `M${left} ${y(value)}H${right}` }),
      label(left - 8, y(value) + 4, 'end', number(value)),
    ]),
    ...times.map((time) => label(x(time), bottom + 18, 'middle', `${number(time)} s`)),
    // An inner picture cuts the lines off above the time axis.
    svg('svg', { height: bottom + 4 },
      ...others.map((each) => line(each.history, 1, 'other')),
      line(plan.history, 2, 'bound'),
      line(plan.history, 1, 'lifetime')),
    ...entryNames(entries, [[x(seconds) + 50, y(lifetime)]], width),
    label(x(seconds) + 8, boundY, 'start', number(bound) === number(lifetime) ? '' : number(bound), 'end'),
    label(x(seconds) + 8, y(lifetime) + 4, 'start', number(lifetime), 'end'));
  chart.setAttribute('aria-label',
    `After ${number(seconds)} s the lifetime is ${number(lifetime)} and the bound ${number(bound)}.`);
}

function showProgress(plans, state) {
  const draw = () => drawProgress(state.playback.plan, plans);
  byId('others-key').hidden = plans.length < 2;
  state.watch(['playback'], draw);
  addEventListener('resize', draw);
}
