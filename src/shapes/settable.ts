type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The members of a type that can be assigned, all optional. */
export type Writable<Target> = {
  [
    Key in keyof Target as IsSame<Pick<Target, Key>, Readonly<Pick<Target, Key>>> extends true ? never : Key
  ]?: Target[Key];
};

/**
 * As `Writable`, in a form that also resolves for `this` inside a class: TypeScript looks through an index into a
 * conditional type to the class itself, but not through a mapped type.
 */
export type WritableOf<Target> = (Target extends unknown ? { props: Writable<Target> } : never)['props'];
