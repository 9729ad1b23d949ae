import type { Container } from '../engine/engine.js';

/** An unused container is dropped after this time. Its stage follows a long one, next to which a start costs nothing. */
const idleSeconds = 20;

interface Waiting {
  image: string;
  container: Promise<Container | undefined>;
  timer: NodeJS.Timeout;
}

/**
 * Containers that are started while the stages before theirs still run. After an edit, one short stage follows another,
 * and a start takes as long as most of them. Each container is new, and serves one stage.
 */
export class ContainerPool {
  private readonly waiting = new Map<string, Waiting>();
  private readonly removals: Promise<unknown>[] = [];
  private last: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly most: number,
    private readonly launch: (image: string) => Promise<Container>,
  ) {}

  /** Starts a container for a stage in advance. Errors are ignored here: the stage will meet them again if it runs. */
  prepare(stage: string, image: string): void {
    if (this.isClosed || this.waiting.has(stage) || this.waiting.size >= this.most) return;
    const timer = setTimeout(() => this.dismiss(stage), idleSeconds * 1000).unref();
    // One at a time, which leaves a core to the stage that runs.
    const container = this.last.then(() => (this.isClosed ? undefined : this.launch(image).catch(() => undefined)));
    this.last = container;
    this.waiting.set(stage, { image, timer, container });
  }

  /** A container that waits for its stage. The caller removes it. */
  async take(stage: string, image: string): Promise<Container> {
    const waiting = this.release(stage);
    const container = await waiting?.container;
    if (container?.isWaiting && waiting?.image === image) return container;
    await container?.remove();
    return this.launch(image);
  }

  /** For a stage that turned out to need no container. */
  dismiss(stage: string): void {
    const waiting = this.release(stage);
    if (waiting) this.removals.push(waiting.container.then((container) => container?.remove()));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const stage of [...this.waiting.keys()]) this.dismiss(stage);
    await Promise.all(this.removals);
  }

  private release(stage: string): Waiting | undefined {
    const waiting = this.waiting.get(stage);
    clearTimeout(waiting?.timer);
    this.waiting.delete(stage);
    return waiting;
  }
}
