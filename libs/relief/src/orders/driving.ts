import { accelerationOf } from '@highball/railroad';
import { effortAt, METRE, type Consist, type Leg, type Microns, type Seconds, type Speed } from '@highball/scenario';

const STEP: Microns = 100 * METRE;
/** A train that cannot keep this speed is taken to stall. */
const CRAWL: Speed = METRE;
const STALLING: Seconds = 3600;

/** A rough run at full throttle over a few legs, which tells what stopping and starting cost a train just there. */
export class Drive {
  seconds: Seconds = 0;
  private at: Microns = 0;
  private hasStalled = false;
  private readonly length: Microns;

  constructor(
    private readonly consist: Consist,
    private readonly legs: readonly Leg[],
    private speed: Speed = 0,
  ) {
    this.length = legs.reduce((sum, leg) => sum + leg.length, 0);
  }

  /** Runs on until the head is so far along the legs, or at their end. */
  to(distance = this.length): this {
    const { consist } = this;
    const end = Math.min(distance, this.length);
    while (this.at < end) {
      const step = Math.min(STEP, end - this.at);
      const { speed } = this;
      const { grade } = this.legAt(this.at - consist.length / 2);
      const gain = accelerationOf(consist, effortAt(consist, speed), speed, grade);
      const free = Math.sqrt(Math.max(0, speed * speed + 2 * gain * step));
      if (free < CRAWL && gain <= 0 && !this.hasStalled) {
        this.hasStalled = true;
        this.seconds += STALLING;
      }
      this.speed = Math.max(CRAWL, Math.min(free, this.limit()));
      this.seconds += (2 * step) / (speed + this.speed);
      this.at += step;
    }
    return this;
  }

  stop(seconds: Seconds): this {
    this.seconds += this.speed / (2 * this.consist.braking) + seconds;
    this.speed = 0;
    return this;
  }

  /** A limit holds until the rear has passed it. */
  private limit(): Speed {
    const { maxSpeed, length, class: kind } = this.consist;
    let [limit, start] = [maxSpeed, 0];
    for (const leg of this.legs) {
      if (start > this.at) break;
      start += leg.length;
      if (start > this.at - length) limit = Math.min(limit, leg.segment.limit[kind]);
    }
    return limit;
  }

  private legAt(distance: Microns): Leg {
    let end = 0;
    return this.legs.find((leg) => (end += leg.length) > distance) ?? this.legs[this.legs.length - 1];
  }
}
