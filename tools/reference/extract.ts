// Reads the public declarations of every entry point with the TypeScript compiler.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { packagePath } from '../../conformance/package-root.js';
import type { DeclaredMember, DeclaredType, Overload } from './declarations.js';

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const TYPES = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;

/** The source file of each entry point but the root, which only gathers the others. */
export function entryPoints(): Map<string, string> {
  const { exports } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { exports: object };
  const entries = Object.keys(exports).flatMap((key) => /^\.\/([a-z/]+)$/.exec(key)?.[1] ?? []);
  return new Map(entries.map((entry) => [entry, packagePath(entry === 'conformance' ? '' : 'src', entry, 'index.ts')]));
}

function plain(parts: readonly ts.SymbolDisplayPart[] = []): string {
  return ts
    .displayPartsToString([...parts])
    .replace(/\{@link\s+([^}]*?)\s*\}/g, '`$1`')
    .replace(/\s+/g, ' ')
    .trim();
}

function isPublished(declaration: ts.Declaration | undefined): boolean {
  if (!declaration) return true;
  const name = ts.getNameOfDeclaration(declaration);
  const isPrivate = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  const isInternal = ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');
  const isForeign = declaration.getSourceFile().isDeclarationFile;
  return !(isPrivate || isInternal || isForeign || (name && ts.isPrivateIdentifier(name)));
}

function isProtected(declaration: ts.Declaration | undefined): boolean {
  return !!declaration && !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Protected);
}

class Extractor {
  readonly #checker: ts.TypeChecker;
  /** The exported name of each class and interface. */
  readonly #exported = new Map<ts.Node, string>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  resolve(symbol: ts.Symbol): ts.Symbol {
    const target = symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) this.#exported.set(declaration, symbol.name);
    return target;
  }

  #arity(signature: ts.Signature): Overload['arity'] {
    let fewest = 0;
    let most: number | null = 0;
    for (const symbol of signature.parameters) {
      const declaration = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
      if (declaration?.dotDotDotToken) {
        const type = this.#checker.getTypeOfSymbol(symbol);
        const forms = type.isUnion() ? type.types : [type];
        if (!forms.every((form) => this.#checker.isTupleType(form))) return [fewest, null];
        const tuples = forms.map((form) => (form as ts.TupleTypeReference).target);
        const longest = Math.max(...tuples.map(({ fixedLength }) => fixedLength));
        return [fewest + Math.min(...tuples.map(({ minLength }) => minLength)), most + longest];
      }
      most++;
      if (!declaration?.questionToken && !declaration?.initializer) fewest = most;
    }
    return [fewest, most];
  }

  #notes(...sources: (ts.Signature | ts.Symbol | undefined)[]): Pick<Overload, 'doc' | 'throws'> {
    for (const source of sources) {
      const tags = source?.getJsDocTags(this.#checker) ?? [];
      const tagged = (wanted: string): string[] =>
        tags.filter(({ name }) => name === wanted).map(({ text }) => plain(text));
      const doc = [plain(source?.getDocumentationComment(this.#checker)), ...tagged('deprecated')].join(' ').trim();
      if (doc || tagged('throws').length > 0) return { doc, throws: tagged('throws') };
    }
    return { doc: '', throws: [] };
  }

  #overload(prefix: string, signature: ts.Signature, symbol?: ts.Symbol): Overload {
    const result = this.#checker.typeToString(signature.getReturnType());
    return {
      text: prefix + this.#checker.signatureToString(signature, undefined, FORMAT),
      ...this.#notes(signature, symbol),
      awaits: result.startsWith('Promise<'),
      returnsBigint: /^(Promise<)?bigint\b/.test(result),
      arity: this.#arity(signature),
    };
  }

  #member(symbol: ts.Symbol, isStatic: boolean, owner: string): DeclaredMember {
    const declaration = symbol.valueDeclaration;
    const name = this.#checker.symbolToString(symbol);
    const isAbstract = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
    const modifiers = `${isProtected(declaration) ? 'protected ' : ''}${isStatic ? 'static ' : ''}`;
    const prefix = `${modifiers}${isAbstract ? 'abstract ' : ''}${name}${symbol.flags & ts.SymbolFlags.Optional ? '?' : ''}`;
    const type = this.#checker.getTypeOfSymbol(symbol);
    const signatures = type.getNonNullableType().getCallSignatures();
    const isNested = isStatic && /^[A-Z][a-z]/.test(name);
    const property = (): Overload => ({
      text: isNested ? prefix : `${prefix}: ${this.#checker.typeToString(type, undefined, FORMAT)}`,
      ...this.#notes(symbol),
      awaits: false,
      returnsBigint: !!(type.flags & ts.TypeFlags.BigIntLike),
    });
    const from = declaration && this.#exported.get(declaration.parent);
    return {
      name,
      isStatic,
      isProtected: isProtected(declaration),
      inheritedFrom: from === owner ? undefined : from,
      overloads: signatures.length > 0 ? signatures.map((one) => this.#overload(prefix, one, symbol)) : [property()],
    };
  }

  #members(type: ts.Type | undefined, isStatic: boolean, owner: string): DeclaredMember[] {
    return (type?.isUnion() ? type.types : type ? [type] : [])
      .flatMap((form) => form.getProperties())
      .filter(({ name }) => name !== 'prototype' && name !== 'caller' && !(isStatic && name === 'name'))
      .filter((symbol) => isPublished(symbol.valueDeclaration))
      .map((symbol) => this.#member(symbol, isStatic, owner));
  }

  #constructors(value: ts.Type | undefined, symbol: ts.Symbol | undefined): DeclaredMember[] {
    const signatures = (value?.getConstructSignatures() ?? []).filter(({ declaration }) => isPublished(declaration));
    const overloads = signatures.map((one) => {
      const overload = this.#overload(isProtected(one.declaration) ? 'protected constructor' : 'constructor', one);
      return overload.doc ? overload : { ...overload, doc: this.#notes(symbol).doc };
    });
    return overloads.length > 0 ? [{ name: '<init>', isStatic: true, isProtected: false, overloads }] : [];
  }

  #head(name: string, symbol: ts.Symbol | undefined): string {
    const declaration = symbol?.declarations?.find(
      (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
    );
    if (!declaration) return `const ${name}`;
    const text = declaration.getText();
    const head = ts.isTypeAliasDeclaration(declaration)
      ? text
      : text.slice(0, declaration.members.pos - declaration.getStart() - 1);
    return head
      .replace(/\/\*[^]*?\*\/|^export /g, '')
      .replace(/\s+/g, ' ')
      .replace(/;?\s*$/, '');
  }

  /** A type, its value or both, then the types that are nested in them. */
  types(name: string, entry: string, typeSymbol?: ts.Symbol, valueSymbol?: ts.Symbol): DeclaredType[] {
    const checker = this.#checker;
    const { doc } = this.#notes(typeSymbol, valueSymbol);
    if (valueSymbol && valueSymbol.flags & ts.SymbolFlags.Function) {
      const members = [this.#member(valueSymbol, false, name)];
      return [{ name, entry, head: `function ${name}`, doc, hasValue: true, members }];
    }
    const value = valueSymbol && checker.getTypeOfSymbol(valueSymbol);
    const instance =
      typeSymbol && typeSymbol.flags & TYPES
        ? checker.getDeclaredTypeOfSymbol(typeSymbol)
        : value?.getConstructSignatures()[0]?.getReturnType();
    const members = [
      ...this.#constructors(value, typeSymbol),
      ...this.#members(value, true, name),
      ...this.#members(instance, false, name),
    ];
    const nestedTypes = new Map(
      [...(typeSymbol?.exports?.values() ?? [])]
        .filter(({ flags }) => flags & (TYPES | ts.SymbolFlags.Namespace))
        .map((symbol) => [symbol.name, symbol]),
    );
    const nestedValues = members.filter(
      (member) => member.isStatic && !member.inheritedFrom && /^[A-Z][a-z]/.test(member.name),
    );
    const nested = [...new Set([...nestedTypes.keys(), ...nestedValues.map((member) => member.name)])].flatMap(
      (inner) => this.types(`${name}.${inner}`, entry, nestedTypes.get(inner), value?.getProperty(inner)),
    );
    return [{ name, entry, head: this.#head(name, typeSymbol), doc, hasValue: !!value, members }, ...nested];
  }
}

export function extractDeclarations(): DeclaredType[] {
  const entries = entryPoints();
  const { config } = ts.readConfigFile(packagePath('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, packagePath());
  const program = ts.createProgram([...entries.values()], options);
  const checker = program.getTypeChecker();
  const extractor = new Extractor(checker);
  const exported = [...entries].flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map((symbol) => ({ entry, name: symbol.name, target: extractor.resolve(symbol) })),
  );
  return exported.flatMap(({ entry, name, target }) =>
    extractor.types(name, entry, target, target.flags & ts.SymbolFlags.Value ? target : undefined),
  );
}
