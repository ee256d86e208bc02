import type { Service } from "./service";
import type { Update } from "../state";

export interface WorkerEvents {
  onUpdate(update: Update): void;
  onCrash(reason: unknown): void;
}

export interface WorkerHandle {
  readonly service: Service;
  terminate(): void;
  /** Whether the worker keeps a process alive. */
  setBusy?(busy: boolean): void;
}

export type Spawn = (events: WorkerEvents) => WorkerHandle;

/** One worker, lent for one job. */
export interface Lease {
  readonly service: Service;
  /** A worker that is still working, or that cannot be trusted, is not kept. */
  release(keep: boolean): void;
}

interface Member {
  readonly handle: WorkerHandle;
  listener?: WorkerEvents;
}

interface Waiter extends WorkerEvents {
  onLease(lease: Lease): void;
}

/** Lends up to `size` workers, first come first served. */
export class Pool {
  private readonly members = new Set<Member>();
  private readonly queue: Waiter[] = [];

  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
  ) {}

  /** The worker stays free, so that the first solve joins it and the engine loads once. */
  warm(): void {
    if (this.members.size > 0) return;
    // A failure here will happen again in the first solve, which reports it.
    (async () => this.add().handle.service.warm())().catch(() => undefined);
  }

  /** Returns the way to leave the queue. */
  request(waiter: Waiter): () => void {
    this.queue.push(waiter);
    queueMicrotask(() => this.lend());
    return () => {
      if (this.queue.includes(waiter)) this.queue.splice(this.queue.indexOf(waiter), 1);
    };
  }

  dispose(): void {
    const waiting = [...this.queue.splice(0), ...[...this.members].map((member) => member.listener)];
    for (const member of this.members) this.remove(member);
    for (const waiter of waiting) waiter?.onCrash("The planner was closed.");
  }

  private lend(): void {
    while (this.queue.length > 0) {
      const idle = [...this.members].find((member) => !member.listener);
      if (!idle && this.members.size >= this.size) return;
      const [waiter] = this.queue.splice(0, 1);
      try {
        const member = idle ?? this.add();
        member.listener = waiter;
        member.handle.setBusy?.(true);
        waiter.onLease({ service: member.handle.service, release: (keep) => this.takeBack(member, keep) });
      } catch (thrown) {
        waiter.onCrash(thrown);
      }
    }
  }

  private add(): Member {
    const member: Member = {
      handle: this.spawn({
        onUpdate: (update) => member.listener?.onUpdate(update),
        onCrash: (reason) => {
          const { listener } = member;
          this.takeBack(member, false);
          listener?.onCrash(reason);
        },
      }),
    };
    this.members.add(member);
    return member;
  }

  private takeBack(member: Member, keep: boolean): void {
    member.listener = undefined;
    if (keep) member.handle.setBusy?.(false);
    else this.remove(member);
    queueMicrotask(() => this.lend());
  }

  private remove(member: Member): void {
    member.listener = undefined;
    if (this.members.delete(member)) member.handle.terminate();
  }
}
