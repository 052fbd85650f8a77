// Finds what one version of an API offers and a later one does not. It follows the types from the exports, by shape, so
// additions pass, and so does any change to a type that is not exported, as long as what users reach through it stays.
// Assignability would not do: a type that has lost an optional member is assignable both ways.
import ts from 'typescript';

const { ModifierFlags, ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;

/** Types that are computed from a type parameter have no shape to compare. The programs of a release try them. */
const COMPUTED = TypeFlags.Instantiable & ~TypeFlags.TypeParameter & ~TypeFlags.TemplateLiteral;

/** `entries` are pairs of files, `{ before, after }`, each with the `name` by which it is imported. */
export function apiLosses(entries, compilerOptions) {
  const files = entries.flatMap(({ before, after }) => [before, after]);
  const program = ts.createProgram(files, { ...compilerOptions, strict: true });
  const checker = program.getTypeChecker();
  const comparison = new Comparison(checker);
  const exportsOf = (file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const resolved = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolved(symbol)]));
  };

  const losses = entries.flatMap(({ name: entry, before, after }) => {
    const kept = exportsOf(after);
    return [...exportsOf(before)].flatMap(([name, symbol]) =>
      kept.has(name) ? comparison.exports(symbol, kept.get(name), name) : `${entry} does not export ${name}`,
    );
  });
  return [...new Set(losses)];
}

/** Each method takes the earlier thing, the later one and a description of their place, and returns the losses. */
class Comparison {
  #results = new Map();
  #open = [];

  constructor(checker) {
    this.checker = checker;
  }

  exports(before, after, name) {
    const meanings = [
      { meaning: 'value', flag: SymbolFlags.Value, typeOf: (symbol) => this.checker.getTypeOfSymbol(symbol) },
      { meaning: 'type', flag: SymbolFlags.Type, typeOf: (symbol) => this.checker.getDeclaredTypeOfSymbol(symbol) },
    ];
    return meanings
      .filter(({ flag }) => before.flags & flag)
      .flatMap(({ meaning, flag, typeOf }) =>
        after.flags & flag ? this.#types(typeOf(before), typeOf(after), name) : `${name} is not a ${meaning}`,
      );
  }

  #types(before, after, place) {
    if (before === after) return [];
    if (!this.#results.has(before)) this.#results.set(before, new Map());
    const results = this.#results.get(before);
    if (!results.has(after)) {
      // A type that refers to itself meets this entry, and ends there.
      results.set(after, []);
      results.set(after, this.#shapes(before, after, before.isClassOrInterface() ? before.symbol.name : place));
    }
    return results.get(after);
  }

  #shapes(before, after, place) {
    const { checker } = this;
    if (before.flags & (COMPUTED | TypeFlags.Any) || after.flags & (TypeFlags.Any | TypeFlags.Unknown)) return [];
    if (before.isUnion()) return before.types.flatMap((each) => this.#types(each, after, place));
    const changed = () => [`${place} was ${checker.typeToString(before)}, and is ${checker.typeToString(after)}`];
    if (after.isUnion()) {
      const alike = after.types.filter((each) => hasMembers(each) === hasMembers(before));
      const losses = fewest(alike.map((each) => this.#types(before, each, place)));
      return losses && (hasMembers(before) || losses.length === 0) ? losses : changed();
    }
    if (before.flags & TypeFlags.TypeParameter) {
      const [was, is] = [before, after].map((type) => checker.getBaseConstraintOfType(type));
      return was && is ? this.#types(was, is, place) : [];
    }
    if (before.flags & TypeFlags.UniqueESSymbol) return after.flags & TypeFlags.ESSymbolLike ? [] : changed();
    if (!hasMembers(before)) return checker.isTypeAssignableTo(before, after) ? [] : changed();
    if (after.flags & TypeFlags.TypeParameter) {
      return this.#types(before, checker.getBaseConstraintOfType(after) ?? before, place);
    }
    if (!hasMembers(after)) return changed();
    // The members of a generic type are compared once, since those of its instances can expand without end.
    if (isInstance(before) && isInstance(after) && before.symbol?.name === after.symbol?.name) {
      const given = checker.getTypeArguments(after);
      return [
        ...(checker.isTupleType(before) ? [] : this.#types(before.target, after.target, place)),
        ...checker
          .getTypeArguments(before)
          .slice(0, before.target.typeParameters?.length ?? 0)
          .flatMap((each, index) => (given[index] ? this.#types(each, given[index], place) : changed())),
      ];
    }
    // Two different generic types, such as Promise and PromiseLike, can make new instances of each other for ever.
    const [was, is] = [before, after].map((type) => (isInstance(type) ? type.target : type));
    if (this.#open.some(([one, other]) => one === was && other === is)) return [];
    this.#open.push([was, is]);
    const losses = [
      ...this.#members(before, after, place),
      ...this.#overloads(before, after, SignatureKind.Call, place),
      ...this.#overloads(before, after, SignatureKind.Construct, `new ${place}`),
    ];
    this.#open.pop();
    return losses;
  }

  #members(before, after, place) {
    const { checker } = this;
    const membersOf = (type) =>
      new Map(
        checker
          .getPropertiesOfType(type)
          .filter((member) => !hasModifier(member, ModifierFlags.Private) && !member.name.startsWith('#'))
          .map((member) => [member.name.replace(/^__@(\w+)@\d+$/, '[$1]'), member]),
      );
    const kept = membersOf(after);
    return [...membersOf(before)].flatMap(([name, was]) => {
      const [is, where] = [kept.get(name), `${place}.${name}`];
      if (!is) return `${where} is gone`;
      if (was.flags & ~is.flags & SymbolFlags.Optional) return `${where} is required`;
      if (hasModifier(is, ModifierFlags.Protected) && !hasModifier(was, ModifierFlags.Protected)) {
        return `${where} is protected`;
      }
      return name === 'prototype' ? [] : this.#types(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), where);
    });
  }

  #overloads(before, after, kind, place) {
    const kept = this.checker.getSignaturesOfType(after, kind);
    return this.checker
      .getSignaturesOfType(before, kind)
      .flatMap((was) => fewest(kept.map((is) => this.#signatures(was, is, place))) ?? `${place}() is gone`);
  }

  #signatures(before, after, place) {
    const { checker } = this;
    const required = ({ parameters }) =>
      parameters.filter(({ valueDeclaration: it }) => it && !it.dotDotDotToken && !checker.isOptionalParameter(it));
    const losses = before.parameters.flatMap((was, index) => {
      const [is, where] = [after.parameters[index], `${place}(${was.name})`];
      return is ? this.#types(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), where) : `${where} is gone`;
    });
    if (required(after).length > required(before).length) losses.push(`${place}() needs more arguments`);
    const result = before.getReturnType();
    if (result.flags & TypeFlags.Void) return losses;
    return [...losses, ...this.#types(result, after.getReturnType(), `${place}()`)];
  }
}

const hasMembers = (type) => Boolean(type.flags & (TypeFlags.Object | TypeFlags.Intersection));
const isInstance = (type) => type.objectFlags & ObjectFlags.Reference && type.target !== type;
const hasModifier = ({ valueDeclaration }, flag) =>
  valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & flag;

/** The losses of the candidate that fits best. */
const fewest = (candidates) => candidates.toSorted((a, b) => a.length - b.length)[0];
