// Which layers a site has, from the bottom up, and the legend that switches them.

function layersOf(site, plans) {
  const planned = plans.length > 0;
  const area = site.rings.length > 0;
  const marked = (mark) => mark.x !== undefined || mark.sensor !== undefined;
  const ranges = site.rangeMargin > 0 ? 'Ranges less the margin' : 'Ranges';
  return [
    area && { draw: drawArea },
    area && (!planned || site.ignoreHoles) && { key: 'holes', name: 'Holes', draw: drawHoles },
    site.placed && site.sensors.some((sensor) => sensor.range > 0)
      && { key: 'ranges', name: ranges, draw: drawRanges, off: !planned && site.sensors.length > 1000 },
    area && { draw: drawBorder },
    !site.placed && site.targets.length > 0 && { key: 'links', name: 'Who sees what', draw: drawLinks },
    planned && { key: 'charges', name: 'Charge', draw: drawCharges },
    planned && site.depot && { key: 'tours', name: 'Tours', draw: drawTours },
    planned ? { draw: drawBatteries } : { key: 'sensors', name: 'Sensors', draw: drawSensors },
    { draw: drawNames },
    site.targets.length > 0 && { key: 'targets', name: 'Targets', draw: drawTargets },
    site.depot && { draw: drawDepot },
    plans.some((plan) => plan.bottleneck.some(marked))
      && { key: 'bottleneck', name: 'Bottleneck', draw: drawBottleneck },
    site.holes?.some(marked) && { key: 'unwatched', name: 'Unwatched points', draw: drawUnwatched },
    { draw: drawChoice },
  ].filter(Boolean);
}

function fullGauge({ sensors }, { full }) {
  const limited = sensors.filter((sensor) => sensor.capacity !== undefined).length;
  if (limited === sensors.length) return 'the battery’s capacity';
  return limited ? `the capacity, or ${number(full)} without one` : `${number(full)} or more`;
}

/** Says what the picture stands for where that is not plain. */
function caption({ site, playback, size }) {
  const order = site.placed ? '' : 'No positions: shown in input order. ';
  if (!playback) return order;
  const gauges = size < SMALLEST_GAUGE
    ? 'A dot grows with its battery’s level; zoom in for gauges.'
    : `A full gauge is ${fullGauge(site, playback)}.`;
  return order + gauges;
}

function showLegend(layers, planned, changed) {
  const key = (name) => html('i', { class: `key ${name}` });
  if (planned) {
    byId('legend').append(
      html('span', {}, key('on'), 'Awake'),
      html('span', {}, key('off'), 'Asleep'));
  }
  for (const layer of layers.filter((each) => each.key)) {
    const box = html('input', { type: 'checkbox', id: `layer-${layer.key}` });
    box.checked = !layer.off;
    box.onchange = () => {
      layer.off = !box.checked;
      changed();
    };
    byId('legend').append(html('label', {}, box, key(layer.key), layer.name));
  }
  byId('legend').append(html('span', { id: 'caption' }));
}
