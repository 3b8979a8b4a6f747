// The chart of lifetime and bound over the solving time. Histories are [seconds, lifetime, bound].

function drawProgress(plan, plans) {
  const chart = byId('progress');
  const [seconds, lifetime, bound] = plan.history.at(-1);
  const ends = plans.map((each) => each.history.at(-1));
  const longest = largest(ends.map((end) => end[0])) || 1;
  // The first bounds can be many times the last, and would flatten all the rest.
  const highest = 1.25 * Math.max(bound, largest(ends.map((end) => end[1]))) || 1;
  const [left, top] = [16 + 7 * number(highest).length, 8];
  const [right, bottom] = [chart.clientWidth - 64, chart.clientHeight - 24];
  const x = (time) => left + ((right - left) * time) / longest;
  const y = (value) => bottom - ((bottom - top) * Math.min(value, 2 * highest)) / highest;
  const label = (atX, atY, anchor, text, kind = '') =>
    svg('text', { x: atX, y: atY, 'text-anchor': anchor, class: kind }, text);
  const line = (history, column, kind) => {
    const corners = history.map((at, i) =>
      (i ? `H${x(at[0])}V${y(at[column])}` : `M${x(at[0])} ${y(at[column])}`));
    const end = history.at(-1);
    return svg('g', {},
      svg('path', { class: kind, d: corners.join('') }),
      svg('circle', { class: kind, cx: x(end[0]), cy: y(end[column]), r: 3 }));
  };
  const others = plans.filter((each) => each !== plan);
  // An entry is named under the end of its line, unless another label stands there.
  const taken = [[x(seconds) + 50, y(lifetime)]];
  const names = others.flatMap(({ name, history }) => {
    const [atX, atY] = [x(history.at(-1)[0]) + 6, y(history.at(-1)[1]) + 11];
    const clash = ([otherX, otherY]) =>
      Math.abs(otherX - atX) < 6 * name.length + 20 && Math.abs(otherY - atY) < 13;
    if (taken.some(clash)) return [];
    taken.push([atX, atY]);
    return label(atX, atY, atX + 7 * name.length > chart.clientWidth ? 'end' : 'start', name);
  });
  const below = Math.max(y(lifetime) + 4, y(bound) + 11);
  chart.replaceChildren(
    ...ticks(highest, 6).flatMap((value) => [
      svg('path', { class: 'grid', d: `M${left} ${y(value)}H${right}` }),
      label(left - 8, y(value) + 4, 'end', number(value)),
    ]),
    ...ticks(longest, (right - left) / 80).map((time) =>
      label(x(time), bottom + 18, 'middle', `${number(time)} s`)),
    ...others.map((each) => line(each.history, 1, 'other')),
    ...names,
    line(plan.history, 2, 'bound'),
    line(plan.history, 1, 'lifetime'),
    label(x(seconds) + 8, Math.min(y(bound) + 4, below - 14), 'start', number(bound), 'end'),
    label(x(seconds) + 8, below, 'start', number(lifetime), 'end'));
  chart.setAttribute('aria-label',
    `After ${number(seconds)} s the lifetime is ${number(lifetime)} and the bound ${number(bound)}.`);
}

function showProgress(plans, state) {
  const draw = () => drawProgress(state.playback.plan, plans);
  byId('others-key').hidden = plans.length < 2;
  state.watch(['playback'], draw);
  addEventListener('resize', draw);
}
