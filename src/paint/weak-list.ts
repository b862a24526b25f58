/** Objects to be told of something, which being listed does not keep alive. */
export class WeakList<Member extends object> {
  readonly #references = new Set<WeakRef<Member>>();
  readonly #members = new WeakSet<Member>();
  #pruneAt = 64;

  /** As of the last `keep`. */
  get isEmpty(): boolean {
    return this.#references.size === 0;
  }

  add(member: Member): void {
    if (this.#members.has(member)) return;
    this.#members.add(member);
    if (this.#references.add(new WeakRef(member)).size < this.#pruneAt) return;
    this.keep(() => true);
    this.#pruneAt = 2 * this.#references.size + 64;
  }

  /** Visits the members, and drops those for which `visit` returns false. */
  keep(visit: (member: Member) => boolean): void {
    for (const reference of this.#references) {
      const member = reference.deref();
      if (member && visit(member)) continue;
      this.#references.delete(reference);
      if (member) this.#members.delete(member);
    }
  }
}
