// The layers of the map that need no plan. Each takes the scene that map.js puts together.

const outline = ({ pen, camera, site }) =>
  pen.rings(site.rings.map((ring) => ring.map(([x, y]) => camera.toScreen({ x, y }))));

function drawArea(scene) {
  outline(scene).paint({ fill: 'land' });
}

/** Fades the ranges outside the area, so that its shape and its holes stand out. */
function drawBorder(scene) {
  const { pen, camera } = scene;
  outline(scene).context.rect(0, 0, camera.width, camera.height);
  pen.paint({ fill: 'card', alpha: 0.55 });
  outline(scene).paint({ stroke: 'border', width: 1.5 });
}

/** The discs of some sensors that reach into the view, as [centre, radius] in pixels. */
function discs({ camera, site }, sensors) {
  const scale = camera.scale * (1 - site.rangeMargin);
  return sensors
    .map((sensor) => [camera.toScreen(sensor), sensor.range * scale])
    .filter(([at, radius]) => radius > 0 && camera.shows(at, radius));
}

function drawRanges(scene) {
  const { pen, site, moment } = scene;
  const shown = discs(scene, moment ? [...moment.awake].map((i) => site.sensors[i]) : site.sensors);
  const crowded = shown.length > 150;
  for (const [at, radius] of shown) {
    pen.circle(at, radius).paint({ stroke: 'awake', alpha: crowded ? 0.16 : 0.35 });
    if (moment && !crowded) pen.paint({ fill: 'awake', alpha: 0.06 });
  }
}

/** Adds the discs up on a second canvas, and colours the pixels of the area that too few reach. */
function drawHoles(scene) {
  const { pen, camera, site, cache } = scene;
  if (!cache.holes) {
    const context = new OffscreenCanvas(camera.width, camera.height)
      .getContext('2d', { willReadFrequently: true });
    const tally = new Pen(context);
    const needed = Math.min(255, site.redundancy);
    const unit = Math.floor(255 / needed);
    context.fillRect(0, 0, camera.width, camera.height);
    context.globalCompositeOperation = 'lighter';
    context.fillStyle = `rgb(${unit} 0 0)`;
    for (const disc of discs(scene, site.sensors)) tally.circle(...disc).context.fill();
    const image = context.getImageData(0, 0, camera.width, camera.height);
    for (let i = 0; i < image.data.length; i += 4) {
      image.data[i + 3] = 150 * clamp(needed - image.data[i] / unit, 0, 1);
    }
    context.putImageData(image, 0, 0);
    context.globalCompositeOperation = 'source-in';
    tally.box(0, 0, camera.width, camera.height, 'hole');
    cache.holes = context.canvas;
  }
  pen.context.save();
  outline(scene).context.clip('evenodd');
  pen.context.drawImage(cache.holes, 0, 0);
  pen.context.restore();
}

function drawSensors({ pen, visible, size }) {
  for (const [, at] of visible) pen.circle(at, Math.max(1.2, size / 5)).paint({ fill: 'border' });
}

/** Names sensors once there is room, leaving out a name that would run into another. */
function drawNames({ pen, site, visible, size, spacing }) {
  if (spacing < (site.placed ? 75 : 44)) return;
  const taken = [];
  for (const [i, [x, y]] of visible) {
    const { id } = site.sensors[i];
    const half = Math.min(spacing, 7 * id.length) / 2;
    if (taken.some((at) => Math.abs(at.x - x) < at.half + half && Math.abs(at.y - y) < 24)) continue;
    taken.push({ x, y, half });
    pen.text([x, y + 0.5 * size + 10], id, { colour: 'muted', room: spacing });
  }
}

function drawTargets({ pen, camera, site }) {
  const shown = site.targets
    .map((target) => [target.id, camera.toScreen(target)])
    .filter(([, at]) => camera.shows(at, 0));
  const radius = clamp(80 / Math.sqrt(shown.length), 1.5, 7);
  for (const [id, [x, y]] of shown) {
    pen.shape([x, y], radius, TRIANGLE).paint({ fill: 'ink', stroke: radius > 4 && 'card' });
    if (shown.length <= 30) pen.text([x, y + 17], id, { weight: 700 });
  }
}

/** Marks places, the first few with their number in the list beside the map. */
function drawMarks({ pen, camera }, marks, colour, shape, lift = 0) {
  for (const mark of marks.filter((each) => each.x !== undefined).reverse()) {
    const [x, y] = camera.toScreen(mark);
    if (mark.rank) {
      if (lift) pen.rings([[[x, y], [x, y - lift]]]).paint({ stroke: 'ink' });
      shape([x, y - lift], 11).paint({ fill: colour, stroke: 'card', width: 1.5 });
      pen.text([x, y - lift + 0.5], `${mark.rank}`, { colour: 'card', halo: false, weight: 700 });
    } else {
      shape([x, y], 2 + 3.5 * Math.sqrt(mark.weight / marks[0].weight || 0)).paint({ fill: colour });
    }
  }
}

/** The numbers stand on pins, or they would hide a small hole. */
function drawUnwatched(scene) {
  const circle = (at, radius) => scene.pen.circle(at, 0.8 * radius);
  drawMarks(scene, scene.site.holes, 'hole', circle, 17);
}

/** Rings the chosen sensor with its range, or the chosen place and the sensors that see it. */
function drawChoice({ pen, camera, site, size, sensor, place }) {
  const ring = (at, radius, dash) => pen.circle(at, radius).paint({ stroke: 'ink', width: 1.5, dash });
  for (const i of place?.sensors ?? []) ring(camera.toScreen(site.sensors[i]), 0.6 * size + 3);
  if (place?.x !== undefined) ring(camera.toScreen(place), 15, [4, 3]);
  if (sensor < 0) return;
  const at = camera.toScreen(site.sensors[sensor]);
  const range = site.placed ? site.sensors[sensor].range * camera.scale : 0;
  ring(at, 0.6 * size + 3);
  ring(at, range * (1 - site.rangeMargin));
  if (site.rangeMargin > 0) ring(at, range, [4, 4]);
}
