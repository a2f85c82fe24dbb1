// Every timeout of the library is in one heap, behind one timer of the host. So timers fire in the order of their
// deadlines, never early, and at any distance. What one timer wakes runs before the next one fires, also when the
// process is late: a thread that sleeps 10 ms and unlocks is in time for one that waits 50 ms.
//
// The host's timer is also what keeps the process alive, and is told to do so only while some timer has the right.
import { afterMicrotasks } from './host.js';

/**
 * When a timer keeps the process alive: `always`; for a `daemon`, only while a non-daemon thread waits in this library;
 * or `never`.
 */
export type KeepAlive = 'always' | 'daemon' | 'never';

const LONGEST_HOST_DELAY = 2 ** 31 - 1;

const heap: Timer[] = [];
const pending = { always: 0, daemon: 0, never: 0 };
let timersMade = 0;
let demand = 0;
let firing = false;
let alarm: {
  handle: ReturnType<typeof setTimeout>;
  deadline: number;
  set: unknown;
  clear: typeof clearTimeout;
} | null = null;

/** The clock of all timeouts, in nanoseconds. */
export function nanoTime(): number {
  return Math.round(performance.now() * 1e6);
}

/** An action that runs once, later. It runs in no particular thread or context, and must not throw. */
export class Timer {
  /** When it is due, by {@link nanoTime}. */
  readonly deadline: number;
  readonly order = timersMade++;
  /** Its place in the heap, or -1 once it has fired or been cancelled. */
  index: number;

  constructor(
    nanos: number,
    readonly keepAlive: KeepAlive,
    readonly action: () => void,
  ) {
    this.deadline = nanoTime() + Math.max(nanos, 0);
    this.index = heap.length;
    pending[keepAlive]++;
    settle(this, this.index);
    setAlarm();
  }

  /** Takes the timer away, if it has not fired. */
  cancel(): void {
    if (this.index < 0) return;
    const last = heap.pop()!;
    if (last !== this) settle(last, this.index);
    this.index = -1;
    pending[this.keepAlive]--;
    setAlarm();
  }
}

/** Counts a wait of a non-daemon thread in (1) or out (-1). While there is one, daemons' timers keep the process alive. */
export function changeDemand(change: 1 | -1): void {
  demand += change;
  if (pending.daemon > 0 && demand <= 1) setAlarm();
}

/** Whether a non-daemon thread waits in this library. */
export function isInDemand(): boolean {
  return demand > 0;
}

/** How many timers have neither fired nor been cancelled. */
export function pendingTimers(): number {
  return heap.length;
}

function precedes(left: Timer, right: Timer): boolean {
  return left.deadline < right.deadline || (left.deadline === right.deadline && left.order < right.order);
}

function place(timer: Timer, index: number): void {
  heap[index] = timer;
  timer.index = index;
}

/** Puts `timer` into the heap, which has a gap at `start`. */
function settle(timer: Timer, start: number): void {
  let gap = start;
  while (gap > 0 && precedes(timer, heap[(gap - 1) >> 1])) {
    place(heap[(gap - 1) >> 1], gap);
    gap = (gap - 1) >> 1;
  }
  for (let child = 2 * gap + 1; child < heap.length; child = 2 * gap + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], timer)) break;
    place(heap[child], gap);
    gap = child;
  }
  place(timer, gap);
}

function setAlarm(): void {
  if (firing) return;
  const next = heap.at(0);
  // An alarm that is too early does no harm. One from another setTimeout may never ring: tests swap in fake timers.
  if (alarm && (!next || next.deadline < alarm.deadline || alarm.set !== setTimeout)) {
    const { clear, handle } = alarm;
    clear(handle);
    alarm = null;
  }
  if (!next) return;
  if (!alarm) {
    const delay = Math.min(Math.max(Math.ceil((next.deadline - nanoTime()) / 1e6), 0), LONGEST_HOST_DELAY);
    alarm = { handle: setTimeout(ring, delay), deadline: next.deadline, set: setTimeout, clear: clearTimeout };
  }
  if (pending.always > 0 || (pending.daemon > 0 && demand > 0)) alarm.handle.ref?.();
  else alarm.handle.unref?.();
}

function ring(): void {
  alarm = null;
  // Timers that fall due meanwhile wait for the next alarm, so that a short period cannot starve I/O.
  const now = nanoTime();
  const isDue = (): boolean => heap.length > 0 && heap[0].deadline <= now;
  const fireNext = (): void => {
    const timer = isDue() ? heap[0] : null;
    timer?.cancel();
    try {
      timer?.action();
    } finally {
      firing = isDue();
      if (firing) afterMicrotasks(fireNext);
      else setAlarm();
    }
  };
  firing = true;
  fireNext();
}
