import type { Command } from 'commander'

export function register(program: Command): void {
  program
    .command('slack-manifest')
    .description('print the manifest from which to create the Slack app')
    .option('--url <address>', 'the https:// address of this server, for signed HTTP and OAuth instead of Socket Mode')
    .action(async ({ url }: { url?: string }, command: Command) => {
      if (url !== undefined && !(URL.canParse(url) && url.startsWith('https://'))) {
        command.error('--url: Slack needs an address that starts with https://')
      }
      const { commandList } = await import('../../bots/dialog/engine/registry.ts')
      const { slackManifest } = await import('../../bots/slack/manifest.ts')
      process.stdout.write(`${JSON.stringify(slackManifest(commandList(), url), null, 2)}\n`)
    })
}
