import type { Place, Problem } from '../../../base/errors.js';
import type { AccountNumbers } from '../../recipe/lock-file.js';
import type { Located } from '../../../base/yaml/document.js';
import { refuse } from '../../../base/yaml/shape.js';

type Kind = keyof AccountNumbers;

/** The id that an account had in an earlier build. */
interface Earlier {
  id: number;
  /** The lock that records it. Absent for an id that an extended product would choose but has not recorded yet. */
  lock?: string;
  /** What another lock says instead. */
  disputed?: string;
}

/** The numbers of earlier builds by name, and those that no new account may take. */
export type LockedIds = Record<Kind, Map<string, Earlier>> & { avoided: Record<Kind, number[]> };

/** The uids or the gids of one image. Stated numbers come first, then those of earlier builds, then free ones. */
export class AccountIds {
  private readonly what: string;
  private readonly owners = new Map<number, { name: string; at: Place }>();
  private readonly taken = new Set<number>();
  /** Files on a device may belong to these, even if the account has left. */
  private readonly used: Set<number>;

  /** Each id that is not stated is recorded in `chosen`. */
  constructor(
    private readonly kind: Kind,
    private readonly lockedIds: LockedIds,
    private readonly chosen: Map<string, number>,
    private readonly problems: Problem[],
  ) {
    this.what = kind === 'users' ? 'uid' : 'gid';
    this.used = new Set([...[...lockedIds[kind].values()].map(({ id }) => id), ...lockedIds.avoided[kind]]);
  }

  /** Two names with one number are a mistake. */
  state(name: string, { value: id, at }: Located<number>): void {
    const owner = this.owners.get(id)?.name;
    if (owner) refuse(this.problems, at, `${this.what} ${id} already belongs to "${owner}". Choose another number.`);
    else this.owners.set(id, { name, at });
    this.taken.add(id);
  }

  /** The lock that this account has its number from. */
  lockOf(name: string): string | undefined {
    return this.chosen.has(name) ? this.lockedIds[this.kind].get(name)?.lock : undefined;
  }

  /** The number to suggest for an account that must move. */
  spare(): number {
    const id = this.firstFree(1000);
    this.taken.add(id);
    return id;
  }

  private firstFree(from: number): number {
    let id = from;
    while (this.taken.has(id) || this.used.has(id)) id++;
    return id;
  }

  /** Reserves an id, so that no new account gets it. */
  hold(id: number): void {
    this.taken.add(id);
  }

  /** Gives these accounts the numbers that they had. */
  recall(accounts: [string, { at: Place }][]): void {
    const { what, problems } = this;
    for (const [name, { at }] of accounts) {
      const earlier = this.lockedIds[this.kind].get(name);
      if (!earlier || this.chosen.has(name)) continue;
      const { id, lock = 'the manifest that this one extends', disputed } = earlier;
      const owner = this.owners.get(id);
      const had = `"${name}" has ${what} ${id} in ${lock}`;
      if (disputed) {
        refuse(problems, at, `${had}, but ${disputed}. State the one that your devices have, as in "${what}: ${id}".`);
      } else if (owner) {
        const remedy = `Give "${owner.name}" another "${what}". If no device has files of "${name}", give it one instead.`;
        refuse(problems, owner.at, `${had}, so "${owner.name}" cannot have that number. ${remedy}`);
      }
      this.owners.set(id, { name, at });
      this.taken.add(id);
      this.chosen.set(name, id);
    }
  }

  isChosen(id: number): boolean {
    return [...this.chosen.values()].includes(id);
  }

  /**
   * Chooses an id, `wanted` if possible: a user's group prefers the user's id. A stated id may reuse that of a renamed
   * account.
   */
  choose(name: string, isSystem: boolean, wanted?: { id: number; isStated: boolean }): number {
    let id = this.chosen.get(name);
    if (id !== undefined) return id;
    if (wanted && !this.taken.has(wanted.id) && (wanted.isStated || !this.used.has(wanted.id))) id = wanted.id;
    else id = this.firstFree(isSystem ? 100 : 1000);
    this.taken.add(id);
    this.chosen.set(name, id);
    return id;
  }
}
