// Follows every battery through a plan. A round's charges arrive at its start.

/** A battery within this share of its peak from zero is empty: the rest is rounding error. */
const EMPTY = 1e-9;

class Playback {
  #cached = { index: NaN };

  constructor(sensors, plan) {
    this.sensors = sensors;
    this.plan = plan;
    this.steps = [];
    this.rounds = [];
    this.lifetime = 0;
    this.charge = new Float64Array(sensors.length);
    this.awake = new Float64Array(sensors.length);
    this.peak = Float64Array.from(sensors, (sensor) => sensor.energy);
    plan.rounds.forEach((round) => this.#add(round));
    const peaks = this.peak.filter((peak, i) => peak > 0 && sensors[i].capacity === undefined).sort();
    /** A full gauge where there is no capacity. Beside the very fullest, most would look empty. */
    this.full = peaks[Math.floor(0.9 * peaks.length)] ?? 0;
  }

  #add({ charge, steps, tours }) {
    const round = this.rounds.length;
    this.rounds.push({ start: this.lifetime, charge: new Map(charge), tours });
    for (const [i, amount] of charge) {
      const { energy, rate } = this.sensors[i];
      this.charge[i] += amount;
      this.peak[i] = Math.max(this.peak[i], energy + this.charge[i] - rate * this.awake[i]);
    }
    for (const { duration, active } of steps) {
      this.steps.push({ start: this.lifetime, duration, active, round });
      this.lifetime += duration;
      for (const i of active) this.awake[i] += duration;
    }
  }

  /** The step, the round, who is awake and each battery's level at a time. */
  at(wanted) {
    const time = clamp(wanted, 0, this.lifetime);
    const index = this.steps.findLastIndex((step) => step.start <= time);
    const { start = 0, active = [], round = 0 } = this.steps[index] ?? {};
    if (this.#cached.index !== index) {
      this.#cached = { index, awake: new Set(active), levels: this.#levelsBefore(index, round) };
    }
    const { awake, levels } = this.#cached;
    const level = (i) => {
      const left = levels[i] - (awake.has(i) ? this.sensors[i].rate * (time - start) : 0);
      return left > EMPTY * this.peak[i] ? left : 0;
    };
    return { time, index, round, awake, level };
  }

  #levelsBefore(index, round) {
    const levels = Float64Array.from(this.sensors, (sensor) => sensor.energy);
    for (const { charge } of this.rounds.slice(0, round + 1)) {
      for (const [i, amount] of charge) levels[i] += amount;
    }
    for (const { active, duration } of this.steps.slice(0, Math.max(0, index))) {
      for (const i of active) levels[i] -= this.sensors[i].rate * duration;
    }
    return levels;
  }

  /** One sensor's stretches awake as [from, to], and its battery's corners as [time, level]. */
  history(i) {
    let level = this.sensors[i].energy;
    let round = -1;
    const stretches = [];
    const corners = [[0, level]];
    for (const step of this.steps) {
      while (round < step.round) {
        corners.push([step.start, level]);
        level += this.rounds[++round].charge.get(i) ?? 0;
        corners.push([step.start, level]);
      }
      if (!step.active.includes(i)) continue;
      const end = step.start + step.duration;
      if (stretches.at(-1)?.[1] === step.start) stretches.at(-1)[1] = end;
      else stretches.push([step.start, end]);
      corners.push([step.start, level]);
      level -= this.sensors[i].rate * step.duration;
      corners.push([end, level]);
    }
    return { stretches, corners: [...corners, [this.lifetime, level]] };
  }
}
