// The subset of Java that scenarios are written in, as a tree. `at` is an offset in the file's text.

/** A mistake at an offset. Whoever knows the file turns it into an InputError with the line. */
export class Mistake extends Error {
  readonly at: number;

  constructor(cause: string, at: number) {
    super(cause);
    this.at = at;
  }
}

export type TypeSyntax = { at: number } & (
  | { kind: 'named'; name: string; args?: TypeSyntax[] }
  | { kind: 'array'; component: TypeSyntax }
  | { kind: 'wildcard'; upper?: TypeSyntax; lower?: TypeSyntax }
);

export interface Parameter {
  name: string;
  type?: TypeSyntax;
}

/** A literal's value: for a number its decimal text, for a `char` or a `String` the characters. */
export interface Literal {
  type: 'int' | 'long' | 'float' | 'double' | 'char' | 'boolean' | 'java.lang.String' | 'null';
  value: string;
}

export type Expression = { at: number } & (
  | ({ kind: 'literal' } & Literal)
  | { kind: 'name'; name: string }
  | { kind: 'field'; target: Expression; name: string }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'call'; target?: Expression; name: string; typeArgs?: TypeSyntax[]; args: Expression[] }
  | { kind: 'new'; type: TypeSyntax; args: Expression[] }
  | { kind: 'newArray'; component: TypeSyntax; length: Expression }
  | { kind: 'elements'; type?: TypeSyntax; elements: Expression[] }
  | { kind: 'class'; type: TypeSyntax }
  | { kind: 'cast' | 'instanceof'; type: TypeSyntax; value: Expression }
  | { kind: 'unary'; operator: string; value: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  /** `operator` is that of `+=` and its kin; `postfix` marks `i++`, whose value is the old one. */
  | { kind: 'assign'; place: Expression; operator?: string; value: Expression; postfix?: boolean }
  | { kind: 'lambda'; parameters: Parameter[]; body: Expression | Block }
  | { kind: 'reference'; target: Expression | TypeSyntax; name: string }
);

export interface Block {
  kind: 'block';
  at: number;
  statements: Statement[];
}

export interface Declarator {
  name: string;
  /** Absent for `var`. */
  type?: TypeSyntax;
  value?: Expression;
}

export interface Catch {
  name: string;
  types: TypeSyntax[];
  body: Block;
}

export type Statement =
  | Block
  | ({ at: number } & (
      | { kind: 'declare'; variables: Declarator[] }
      | { kind: 'evaluate' | 'throw'; value: Expression }
      | { kind: 'return'; value?: Expression }
      | { kind: 'if'; test: Expression; then: Statement; otherwise?: Statement }
      | { kind: 'synchronized'; monitor: Expression; body: Block }
      | { kind: 'try'; body: Block; catches: Catch[]; finally?: Block }
    ));

export type Syntax<Kind> = Expression & { kind: Kind };

/** An `import` line. `name` leaves out the `.*` of one that is `onDemand`. */
export interface Import {
  at: number;
  name: string;
  isStatic: boolean;
  onDemand: boolean;
}
