import { cite, InputError, type Span } from '@genrgens/core';
import { nearestName } from '@genrgens/core/internal';
import type { SpanOf } from '@genrgens/core/syntax';
import type { Token } from 'antlr4ng';
import {
  type OperandContext,
  type PowerContext,
  type SumContext,
  WhereParser,
} from '../generated/WhereParser.js';
import { FUNCTIONS } from './functions.js';
import { power } from './portable-math.js';
import type { Formula, Size } from './size.js';

const LENGTH = /^(length|size|n)$/i;

interface Variable {
  readonly slot: number;
  readonly firstUse: Span;
  declared: boolean;
}

/** Turns the sizes of one file, which share their variables, into functions that evaluate left to right. */
export class SizeCompiler {
  usesLength = false;
  readonly #spanOf: SpanOf;
  readonly #variables = new Map<string, Variable>();
  #constant = true;

  constructor(spanOf: SpanOf) {
    this.#spanOf = spanOf;
  }

  compile(node: SumContext): Size {
    this.#constant = true;
    const evaluate = this.#sum(node);
    return { evaluate, span: this.#spanOf(node), constant: this.#constant };
  }

  /** The variables, by slot. Call it last: a variable may be declared after its use. */
  checkVariables(): string[] {
    const names = [...this.#variables.keys()];
    for (const [name, { declared, firstUse }] of this.#variables) {
      if (declared) continue;
      const known = names.filter((other) => this.#variables.get(other)!.declared);
      const nearest = nearestName(name, [...known, 'length']);
      const hint = FUNCTIONS.has(name.toLowerCase())
        ? `To call the function, write ${name}(…).`
        : nearest
          ? `Did you mean ${nearest}?`
          : 'Give it a value with var(name, value).';
      throw InputError.at(firstUse, `no var declares ${cite(name)}`, hint);
    }
    return names;
  }

  #sum(node: SumContext): Formula {
    const terms = node.product().map((term) =>
      chain(
        term.power().map((factor) => this.#power(factor)),
        term._operators,
      ),
    );
    return chain(terms, node._operators);
  }

  #power(node: PowerContext): Formula {
    const nodes = node.operand();
    const operands = nodes.map((operand) => this.#operand(operand));
    const signs = nodes.map((operand) => (operand.MINUS().length % 2 ? -1 : 1));
    const [first] = operands;
    if (nodes.length === 1) return signs[0] > 0 ? first : (scope) => -first(scope);
    return (scope) =>
      operands
        .map((operand) => operand(scope))
        .reduceRight((exponent, base, index) => signs[index] * power(base, exponent), 1);
  }

  /** An operand without its signs. */
  #operand(node: OperandContext): Formula {
    const { _name: name } = node;
    if (name) {
      const call = node.call();
      return call ? this.#call(name, call.sum()) : this.#read(name);
    }
    const literal = node.NUMBER();
    if (!literal) return this.#sum(node.sum()!);
    const value = Number(literal.getText());
    return () => value;
  }

  #read(name: Token): Formula {
    this.#constant = false;
    if (LENGTH.test(name.text!)) {
      this.usesLength = true;
      return (scope) => scope.length;
    }
    const { slot } = this.#variable(name);
    return (scope) => scope.variables[slot];
  }

  #call(token: Token, nodes: SumContext[]): Formula {
    const span = this.#spanOf(token);
    const name = token.text!.toLowerCase();
    if (name === 'var') return this.#assign(span, nodes);
    const found = FUNCTIONS.get(name);
    if (!found) {
      const names = [...FUNCTIONS.keys(), 'var'];
      const nearest = nearestName(name, names);
      const hint = nearest ? `Did you mean ${nearest}?` : `The functions are ${names.join(', ')}.`;
      throw InputError.at(span, `unknown function ${cite(token.text!)}`, hint);
    }
    const { parameters, omitted, apply, random = false } = found;
    const values = nodes.map((node) => this.#sum(node));
    if (omitted !== undefined && values.length === 1) values.unshift(() => omitted);
    if (values.length !== parameters.length) {
      const count =
        parameters.length === 1 ? '1 argument' : `${omitted === undefined ? '' : '1 or '}2 arguments`;
      const hint = `Write ${name}(${parameters.join(', ')}).`;
      throw InputError.at(span, `${name} takes ${count}, not ${nodes.length}`, hint);
    }
    if (random) this.#constant = false;
    const [first, second = (): number => NaN] = values;
    return (scope) => apply(first(scope), second(scope), scope.random, span);
  }

  #assign(span: Span, nodes: SumContext[]): Formula {
    const name = nodes[0]?.start;
    if (nodes.length !== 2 || name !== nodes[0].stop || name!.type === WhereParser.NUMBER) {
      throw InputError.at(span, 'var takes a name and a value', 'Write var(X, 100), for instance.');
    }
    if (LENGTH.test(name!.text!)) {
      throw InputError.at(
        this.#spanOf(name!),
        `${cite(name!.text!)} is the length of the main sequence, and cannot be set`,
        'Give the variable another name.',
      );
    }
    this.#constant = false;
    const variable = this.#variable(name!);
    variable.declared = true;
    const { slot } = variable;
    const value = this.#sum(nodes[1]);
    return (scope) => (scope.variables[slot] = value(scope));
  }

  #variable(name: Token): Variable {
    let variable = this.#variables.get(name.text!);
    if (!variable) {
      variable = { slot: this.#variables.size, firstUse: this.#spanOf(name), declared: false };
      this.#variables.set(name.text!, variable);
    }
    return variable;
  }
}

/** Operands joined by operators that group from the left. */
function chain([first, ...rest]: Formula[], operators: Token[]): Formula {
  if (rest.length === 0) return first;
  const types = operators.map(({ type }) => type);
  return (scope) => {
    let value = first(scope);
    for (let i = 0; i < rest.length; i++) {
      const operand = rest[i](scope);
      if (types[i] === WhereParser.PLUS) value += operand;
      else if (types[i] === WhereParser.MINUS) value -= operand;
      else if (types[i] === WhereParser.TIMES) value *= operand;
      else value /= operand;
    }
    return value;
  };
}
