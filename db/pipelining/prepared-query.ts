import type { CompiledQuery } from 'kysely'
import type { Connection } from '../connect.ts'
import type { TxScope } from '../transact.ts'
import type { Prepared } from './batch.ts'

// For the few statements that every tap makes. Anywhere else, a plain Kysely query is the way.

type Build<Args, Row> = (tx: Connection, args: Args) => { compile(tx: Connection): CompiledQuery<Row> }

interface Built<Args> extends Prepared {
  valuesOf(args: Args): unknown[]
}

/** Stands for an argument while a statement is being built. */
class Placeholder {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }
}

let declared = 0

/**
 * Built once, and planned once on each connection. `build` is given stand-ins for the arguments, so it may pass them
 * on as values and nothing more: it must not look at them.
 */
export function preparedQuery<Args extends object, Row>(
  build: Build<Args, Row>,
): (work: Pick<TxScope, 'tx'>, args: Args) => Promise<Row[]> {
  let built: Built<Args> | undefined
  return ({ tx }, args) => {
    built ??= buildOnce(tx, build)
    return tx.pipeline.query(built, built.valuesOf(args))
  }
}

/** A `statement` that returns nothing, and so is not waited for. If it fails, so does the transaction. */
export function deferredWrite<Args extends object>(
  build: Build<Args, unknown>,
): (work: Pick<TxScope, 'tx'>, args: Args) => void {
  let built: Built<Args> | undefined
  return ({ tx }, args) => {
    built ??= buildOnce(tx, build)
    tx.pipeline.defer(built, built.valuesOf(args))
  }
}

function buildOnce<Args extends object>(tx: Connection, build: Build<Args, unknown>): Built<Args> {
  const placeholders = new Proxy({} as Args, { get: (_args, name) => new Placeholder(String(name)) })
  const { sql: text, parameters } = build(tx, placeholders).compile(tx)
  return {
    name: `s${declared++}`,
    text,
    valuesOf: (args) =>
      parameters.map((value) => (value instanceof Placeholder ? args[value.name as keyof Args] : value)),
  }
}
