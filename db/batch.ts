import pg from 'pg'

/** A statement that each connection parses and plans only once. */
export interface Prepared {
  readonly name: string
  readonly text: string
}

export interface Call {
  readonly statement: Prepared
  readonly values: readonly unknown[]
  /** Hears the rows, and PostgreSQL's word for what it did. */
  readonly done?: (rows: Row[], tag: string) => void
  readonly failed?: (error: unknown) => void
}

/** The statements that a connection has prepared, each with the columns that it returns. */
export type Known = Map<Prepared, readonly Column[]>

interface Column {
  readonly key: string
  readonly parse: (text: string) => unknown
}

type Row = Record<string, unknown>

/**
 * Several statements in one write and one reply. pg's own queries each end in a `Sync`, at which the server flushes
 * its socket, and ask for their columns every time. After a failure, the server skips the rest of the batch.
 */
export class Batch extends pg.Query {
  readonly #client: pg.ClientBase
  readonly #known: Known
  readonly #calls: readonly Call[]
  readonly #onFailure: (error: unknown) => void
  #at = 0
  #rows: Row[] = []
  #described: readonly Column[] | undefined

  constructor(client: pg.ClientBase, known: Known, calls: readonly Call[], onFailure: (error: unknown) => void) {
    super('')
    this.#client = client
    this.#known = known
    this.#calls = calls
    this.#onFailure = onFailure
  }

  override submit = (connection: pg.Connection): void => {
    connection.stream.cork()
    for (const { statement, values } of this.#calls) {
      const { name, text } = statement
      const isNew = !this.#known.has(statement)
      if (isNew) {
        // It may be there from a batch that failed after parsing it.
        connection.close({ type: 'S', name }, true)
        connection.parse({ name, text, types: [] }, true)
      }
      connection.bind({ statement: name, values: values as string[] }, true)
      if (isNew) connection.describe({ type: 'P' }, true)
      connection.execute(null, true)
    }
    connection.sync()
    connection.stream.uncork()
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.#described = fields.map(({ name, dataTypeID }) => ({
      key: name.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase()),
      parse: this.#client.getTypeParser(dataTypeID),
    }))
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    const row: Row = {}
    let at = 0
    for (const { key, parse } of this.#columns()) {
      const text = fields[at++] ?? null
      row[key] = text === null ? null : parse(text)
    }
    this.#rows.push(row)
  }

  handleCommandComplete({ text: tag }: { text: string }): void {
    const { statement, done } = this.#call()
    this.#known.set(statement, this.#columns())
    done?.(this.#rows, tag)
    this.#at++
    this.#rows = []
    this.#described = undefined
  }

  handleError(error: unknown): void {
    this.#onFailure(error)
    for (const { failed } of this.#calls.slice(this.#at)) failed?.(error)
  }

  handleReadyForQuery(): void {}

  #call(): Call {
    return this.#calls[this.#at] as Call
  }

  #columns(): readonly Column[] {
    return this.#described ?? this.#known.get(this.#call().statement) ?? []
  }
}
