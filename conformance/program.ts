// A step as both sides run it. Names are resolved, overloads chosen and conversions spelt out, so that neither
// interpreter decides anything. It travels to the JVM as JSON. A type is an erased name: `int`, `java.util.Map$Entry`,
// `long[]`.

/** A constructor (named `<init>`) or a method. */
export interface Member {
  /** The static type that it was called on. */
  readonly owner: string;
  /** The type that declares it. */
  readonly declaredBy: string;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly isStatic: boolean;
  /** For a method of a functional interface: whether it is the one abstract method or a default one. */
  readonly functional?: 'abstract' | 'default';
  /** It declares InterruptedException, so it can block. */
  readonly interruptible?: boolean;
}

export interface Variable {
  readonly name: string;
  readonly type: string;
}

export type Node =
  | { op: 'constant'; type: string; value: string }
  | { op: 'class'; type: string }
  | { op: 'read'; name: string }
  | { op: 'declare' | 'assign'; name: string; value: Node }
  /** Evaluates `body` in a scope of its own, where `name` holds `value`. */
  | { op: 'let'; name: string; value: Node; body: Node }
  /** With `spread`, the last argument is an array that was built from variable arguments. */
  | { op: 'call'; member: Member; target?: Node; args: Node[]; spread: boolean; type: string }
  /** Reads a field, or with `value` writes it. */
  | { op: 'field'; owner: string; name: string; target?: Node; value?: Node; type: string }
  | { op: 'array'; component: string; elements: Node[] }
  | { op: 'newArray'; component: string; length: Node }
  /** Reads an element, or with `value` writes it. */
  | { op: 'element'; array: Node; index: Node; value?: Node; type: string }
  | { op: 'length'; value: Node }
  /** Throws NullPointerException on null. */
  | { op: 'nonNull'; value: Node }
  /** Between primitive types. Boxing needs no node: both sides hold every value boxed. */
  | { op: 'convert'; from: string; type: string; value: Node }
  | { op: 'cast' | 'instanceof'; type: string; value: Node }
  /** The text of a value of this static type, for concatenation. */
  | { op: 'text'; type: string; value: Node }
  /** `type` is that of the operands: int, long, float, double, boolean, java.lang.String or java.lang.Object. */
  | { op: 'binary'; operator: string; type: string; left: Node; right: Node }
  | { op: 'if'; test: Node; then: Node; otherwise?: Node }
  /** `body` is a statement; a lambda with an expression for its body returns that. */
  | { op: 'lambda'; type: string; parameters: Variable[]; returns: string; body: Node }
  | { op: 'block'; statements: Node[] }
  | { op: 'return'; value?: Node }
  | { op: 'throw'; value: Node }
  | { op: 'synchronized'; monitor: Node; body: Node }
  | { op: 'try'; body: Node; catches: { name: string; types: string[]; body: Node }[]; finally?: Node };

export type NodeOf<Op> = Node & { op: Op };

/** One statement, ready to run. */
export interface Step {
  readonly node: Node;
  /** The type of its value; `void` if it has none. */
  readonly type: string;
  /** The thread that runs it, unless that is the main one. */
  readonly label?: string;
  /** The variables that it declares. Each holds its type's default until the step assigns it. */
  readonly declares: readonly Variable[];
  /** Its value goes into a variable, and so is compared but not recorded. */
  readonly quiet: boolean;
  /** The constructors and methods that it calls. */
  readonly calls: readonly Member[];
}

/** The steps of one scenario. */
export interface Program {
  readonly steps: readonly Step[];
  /** The labels of its threads. Each is also a variable that holds the Thread. */
  readonly threads: readonly string[];
  /** Other threads may run, so each side must settle after each step. */
  readonly concurrent: boolean;
  /** A step for a thread that is still blocked is passed over. In a file it is a mistake, but a fuzzer cannot know. */
  readonly skipsBusyThreads?: boolean;
}
