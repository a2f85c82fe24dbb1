// What a scan needs from the output of `javap -v -p`. Classes go by their binary names, as in `java.util.Map$Entry`.

/** A call, a method reference, or the use of a field. */
export interface Reference {
  readonly owner: string;
  readonly name: string;
  /** The erased parameter types. Absent for a field. */
  readonly parameters?: readonly string[];
  /** `virtual`: an override may be what runs. `handle`: it is only passed on, as a lambda or a method reference. */
  readonly kind: 'direct' | 'virtual' | 'handle';
}

export interface Method {
  readonly owner: string;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly descriptor: string;
  /** The compiler made it, to pass a call on. */
  isBridge: boolean;
  /** It is synchronized, or has such a block. */
  locks: boolean;
  /** It multiplies, shifts or masks a `long`, or has a constant that a number cannot hold. */
  usesAll64Bits: boolean;
  readonly references: Reference[];
}

export interface ClassFile {
  readonly name: string;
  /** The superclass first. */
  readonly supertypes: readonly string[];
  readonly methods: readonly Method[];
}

const PRIMITIVES: Record<string, string> = {
  Z: 'boolean',
  B: 'byte',
  C: 'char',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};
const INSTRUCTION = /^ +\d+: ([a-z][a-z_\d]*)(?:.*?\/\/ (\w+) (.*))?/;
const WIDE_OPERATIONS = /^l(mul|shl|shr|ushr|and|or|xor)$/;

const binaryName = (internal: string): string => internal.replaceAll('"', '').replaceAll('/', '.');

function parameterTypes(descriptor: string): string[] {
  return [...descriptor.slice(1, descriptor.indexOf(')')).matchAll(/(\[*)(?:L(.*?);|(.))/g)].map(
    ([, dimensions, name, letter]) => (name ? binaryName(name) : PRIMITIVES[letter]) + '[]'.repeat(dimensions.length),
  );
}

/** From `java/util/List.add:(I)V`. javap leaves out an owner that is the class itself. */
function parseReference(text: string, self: string, kind: Reference['kind']): Reference {
  const [, owner, name, descriptor] = /^(?:([^.]*)\.)?([^:]*):(.*)/.exec(text)!;
  return {
    owner: owner ? binaryName(owner) : self,
    name: name.replaceAll('"', ''),
    parameters: descriptor.startsWith('(') ? parameterTypes(descriptor) : undefined,
    kind,
  };
}

function interfacesIn(declaration: string): string[] {
  let text = declaration;
  while (/<[^<>]*>/.test(text)) text = text.replace(/<[^<>]*>/g, '');
  const list = (/\binterface /.test(text) ? / extends (.*)/ : / implements (.*)/).exec(text)?.[1];
  return list?.split(',').map((name) => name.trim()) ?? [];
}

/** What each invokedynamic site passes on, by the number of its bootstrap entry. */
function handlesIn(lines: readonly string[], self: string): Map<string, Reference> {
  const handles = new Map<string, Reference>();
  let entry = '';
  for (const line of lines.slice(lines.indexOf('BootstrapMethods:') + 1 || lines.length)) {
    entry = /^ {2}(\d+): /.exec(line)?.[1] ?? entry;
    const target = /^ {6}#\d+ REF_(?:invoke|newInvoke)\w+ (.*)/.exec(line);
    if (target) handles.set(entry, parseReference(target[1], self, 'handle'));
  }
  return handles;
}

function readLine(line: string, method: Method, handles: ReadonlyMap<string, Reference>): void {
  if (line.startsWith('    flags: ')) {
    method.isBridge = line.includes('ACC_BRIDGE');
    method.locks = line.includes('ACC_SYNCHRONIZED');
  }
  const [, operation = '', kind, operand] = INSTRUCTION.exec(line) ?? [];
  if (operation === 'monitorenter') method.locks = true;
  if (WIDE_OPERATIONS.test(operation) || (kind === 'long' && !Number.isSafeInteger(parseInt(operand))))
    method.usesAll64Bits = true;
  if (kind === 'Method' || kind === 'InterfaceMethod' || kind === 'Field') {
    const isVirtual = operation === 'invokevirtual' || operation === 'invokeinterface';
    method.references.push(parseReference(operand, method.owner, isVirtual ? 'virtual' : 'direct'));
  }
  const handle = kind === 'InvokeDynamic' && handles.get(/\d+/.exec(operand)![0]);
  if (handle) method.references.push(handle);
}

function methodName(declaration: string, self: string): string {
  const name = /([^ ]+)\(/.exec(declaration)?.[1] ?? '<clinit>';
  return name === self ? '<init>' : name;
}

export function parseClass(lines: readonly string[]): ClassFile | undefined {
  const named = (label: string): string | undefined => {
    const internal = lines.find((line) => line.startsWith(`  ${label}: `))?.split('// ')[1];
    return internal && binaryName(internal);
  };
  const self = named('this_class');
  if (!self) return undefined;
  const handles = handlesIn(lines, self);
  const methods: Method[] = [];
  let method: Method | undefined;
  const body = lines.slice(lines.indexOf('{'), lines.lastIndexOf('}'));
  body.forEach((line, index) => {
    const descriptor = /^ {4}descriptor: (.*)/.exec(line)?.[1];
    if (descriptor?.startsWith('(')) {
      const identity = {
        owner: self,
        name: methodName(body[index - 1], self),
        parameters: parameterTypes(descriptor),
        descriptor,
      };
      method = { ...identity, isBridge: false, locks: false, usesAll64Bits: false, references: [] };
      methods.push(method);
    } else if (descriptor) method = undefined;
    else if (method) readLine(line, method, handles);
  });
  const declaration = lines.find((line) => /^\S/.test(line))!;
  return { name: self, supertypes: [named('super_class') ?? [], interfacesIn(declaration)].flat(), methods };
}
