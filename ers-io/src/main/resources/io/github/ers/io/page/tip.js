// The words about the sensor or place that the reader points at or has chosen.

function describeSensor(site, { playback, moment }, i) {
  const { id, where, range, energy, rate, capacity } = site.sensors[i];
  const lines = [`Sensor ${id}`];
  if (where) lines.push(range > 0 ? `at ${where}, range ${number(range)}${site.unit}` : `at ${where}`);
  if (moment) {
    const of = capacity === undefined ? '' : ` of ${number(capacity)}`;
    lines.push(
      `${moment.awake.has(i) ? 'awake' : 'asleep'}, holds ${number(moment.level(i))}${of}`,
      `${number(energy)} at first, charged ${number(playback.charge[i])}, drains ${number(rate)}`);
  }
  return lines.join('\n');
}

function describePlace(site, { name, sensors }) {
  const ids = sensors.slice(0, 12).map((i) => site.sensors[i].id).join(', ');
  const more = sensors.length > 12 ? ` and ${number(sensors.length - 12)} more` : '';
  return `${name}\n${sensors.length ? `seen by ${ids}${more}` : 'seen by no sensor'}`;
}

function showTip(site, state, hovered) {
  const sensor = hovered >= 0 ? hovered : state.sensor;
  const tip = byId('tip');
  const text = sensor >= 0 ? describeSensor(site, state, sensor)
    : state.place ? describePlace(site, state.place) : '';
  tip.hidden = !text;
  if (tip.textContent !== text) tip.textContent = text;
}
