import type { Command } from 'commander'

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check the settings, the servers and each token, and say how to mend what is wrong')
    .option('--send <account>', 'also send that account one of everything, as in telegram:1234 or slack:T012:U345')
    .action(doctor)
}

async function doctor({ send }: { send?: string }): Promise<void> {
  const [{ readSettings, readAccount }, { secretHider }, { runChecks }] = await Promise.all([
    import('../settings.ts'),
    import('../log.ts'),
    import('../checks.ts'),
  ])
  const sendTo = send === undefined ? undefined : readAccount('--send', send)
  const settings = readSettings()
  const hideSecrets = secretHider(settings.env)
  for await (const { ok, text, remedy } of runChecks(settings, sendTo)) {
    process.stdout.write(hideSecrets(`${ok ? 'ok  ' : 'FAIL'}  ${text}\n${remedy ? `      ${remedy}\n` : ''}`))
    if (!ok) process.exitCode = 1
  }
}
