import { readFileSync } from 'node:fs'
import pg from 'pg'

/** pg's client with the TLS options of psql that it lacks: `sslcrl`, `sslpassword` and `channel_binding=require`. */
export class TlsClient extends pg.Client {
  constructor(config: pg.ClientConfig = {}) {
    const options = new URLSearchParams(config.connectionString?.split(/\?(.*)/s)[1])
    const [binding, crlFile, passphrase] = ['channel_binding', 'sslcrl', 'sslpassword'].map((name) => options.get(name))
    super({ ...config, enableChannelBinding: binding === 'require' || binding === 'prefer' })
    // The URL's options replace an `ssl` in the configuration, so these are added to what pg has made of them.
    const ssl: unknown = this.ssl
    if (ssl && typeof ssl === 'object') {
      Object.assign(ssl, crlFile && { crl: readFileSync(crlFile) }, passphrase && { passphrase })
    }
    if (binding === 'require') insistOnBinding(this.connection)
  }
}

/**
 * With `sslmode=require`, only channel binding shows that the server is the real one. pg uses it where it is offered,
 * and otherwise goes on. This keeps any other kind of sign-in from pg, so that no password is sent.
 */
function insistOnBinding(connection: pg.Connection): void {
  const emit = connection.emit.bind(connection)
  let isOffered = false
  connection.emit = (event: string, message?: { mechanisms?: string[] }) => {
    if (event === 'authenticationSASL') isOffered = message?.mechanisms?.includes('SCRAM-SHA-256-PLUS') ?? false
    const isBound = isOffered && event.startsWith('authenticationSASL')
    if (!isBound && (event.startsWith('authentication') || event === 'readyForQuery')) {
      connection.stream.destroy(new Error('channel_binding=require, but the server does not offer it'))
      return false
    }
    // pg checks the server's proof in this last step.
    if (event === 'authenticationSASLFinal') connection.emit = emit
    return emit(event, message)
  }
}
