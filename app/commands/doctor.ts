import type { Command } from 'commander'

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check the settings, the servers and each token, and say how to mend what is wrong')
    .action(doctor)
}

async function doctor(): Promise<void> {
  const [{ readSettings }, { secretHider }, { runChecks }] = await Promise.all([
    import('../settings.ts'),
    import('../log.ts'),
    import('../checks.ts'),
  ])
  const settings = readSettings()
  const hideSecrets = secretHider(settings.env)
  for await (const { ok, text, remedy } of runChecks(settings)) {
    process.stdout.write(hideSecrets(`${ok ? 'ok  ' : 'FAIL'}  ${text}\n${remedy ? `      ${remedy}\n` : ''}`))
    if (!ok) process.exitCode = 1
  }
}
