import { isDeepStrictEqual } from 'node:util'
import type { CompiledQuery } from 'kysely'
import type { Connection } from '../connect.ts'
import type { TxScope } from '../transact.ts'
import type { Prepared } from './batch.ts'

// For the few statements that every tap makes. Everywhere else, use a plain Kysely query.

type Build<Args, Row> = (tx: Connection, args: Args) => { compile(tx: Connection): CompiledQuery<Row> }

interface Built<Args> extends Prepared {
  valuesOf(args: Args): unknown[]
}

let declared = 0

/**
 * Compiled once, and prepared once on each connection. `build` gets placeholders for the arguments, so it may only
 * bind them as values. One that inspects an argument or branches on it throws at its first use.
 */
export function preparedQuery<Args extends object, Row>(
  build: Build<Args, Row>,
): (scope: Pick<TxScope, 'tx'>, args: Args) => Promise<Row[]> {
  let built: Built<Args> | undefined
  return ({ tx }, args) => {
    built ??= buildOnce(tx, build)
    return tx.pipeline.query(built, built.valuesOf(args))
  }
}

/** A `preparedQuery` that returns nothing and is not awaited. If it fails, so does the transaction. */
export function deferredWrite<Args extends object>(
  build: Build<Args, unknown>,
): (scope: Pick<TxScope, 'tx'>, args: Args) => void {
  let built: Built<Args> | undefined
  return ({ tx }, args) => {
    built ??= buildOnce(tx, build)
    tx.pipeline.defer(built, built.valuesOf(args))
  }
}

function buildOnce<Args extends object>(tx: Connection, build: Build<Args, unknown>): Built<Args> {
  const compile = (argument: (name: string) => unknown) => build(tx, argumentsFrom<Args>(argument)).compile(tx)
  const names = new Map<unknown, string>()
  const { sql: text, parameters } = compile((name) => {
    const placeholder = placeholderFor(name)
    names.set(placeholder, name)
    return placeholder
  })
  const bound = parameters.map((value) => names.get(value))

  // No proxy can trap `if`, `??` or `===`. They show as an argument that is never bound, or as other SQL for nulls.
  const unbound = [...names.values()].find((name) => !bound.includes(name))
  if (unbound) throw misuse(`reads \`${unbound}\` without binding it`)
  const constants = parameters.filter((value) => !names.has(value))
  const withNulls = compile(() => null)
  if (!isDeepStrictEqual(shapeOf(text, constants), shapeOf(withNulls.sql, withNulls.parameters))) {
    throw misuse('branches on an argument')
  }

  return {
    name: `s${declared++}`,
    text,
    valuesOf: (args) => bound.map((name, at) => (name ? args[name as keyof Args] : parameters[at])),
  }
}

/** Kysely itself writes `is null` for a null in `where.and({ … })`, so that difference is left out. */
function shapeOf(text: string, parameters: readonly unknown[]): unknown[] {
  return [text.replaceAll('is null', '= $').replace(/\$\d+/g, '$'), ...parameters.filter((value) => value !== null)]
}

function argumentsFrom<Args extends object>(argument: (name: string) => unknown): Args {
  const list = (): never => {
    throw misuse('lists its arguments')
  }
  return new Proxy({} as Args, { get: (_args, name) => argument(String(name)), has: list, ownKeys: list })
}

/** Throws when it is converted, iterated or read from. Only Kysely's test for an expression is answered. */
function placeholderFor(name: string): object {
  const inspect = (): never => {
    throw misuse(`inspects \`${name}\``)
  }
  return new Proxy({}, { get: (_value, key) => (key === 'toOperationNode' ? undefined : inspect()), ownKeys: inspect })
}

function misuse(what: string): Error {
  return new Error(`The builder of a prepared query ${what}. It runs once, so it may only bind arguments as values.`)
}
