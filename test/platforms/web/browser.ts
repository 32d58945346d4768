import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core'

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** `executablePath` comes from `needsChromium`. */
export function launchBrowser(executablePath: string | undefined) {
  return chromium.launch({ executablePath, args: FLAGS })
}

/**
 * The local chat in a fresh browser profile. Each act resolves once the dialog has answered and the page shows it;
 * what a job sends later is awaited with `sees`.
 */
export async function openChat(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ locale: 'en-GB', timezoneId: 'UTC', reducedMotion: 'reduce', ...options })
  context.setDefaultTimeout(60_000)
  const page = await context.newPage()
  /** Exceptions and breaches of the content security policy. Tests end by expecting none. */
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (line) => /Content Security Policy|Trusted/.test(line.text()) && errors.push(line.text()))

  const composer = page.getByRole('textbox', { name: 'Message', exact: true })
  const fromBot = page.locator('.message.bot')
  const idle = () => page.locator('body[data-link=online]:not(.busy)').waitFor()
  async function answered(act: () => Promise<unknown>) {
    await Promise.all([page.waitForResponse((response) => response.request().method() === 'POST'), act()])
    await idle()
  }

  await page.goto(url)
  await idle()
  return {
    page,
    errors,
    composer,
    idle,
    answered,
    says: (text: string) => answered(() => composer.fill(text).then(() => composer.press('Enter'))),
    /** The last button or menu option whose label contains this. */
    taps: (label: string | RegExp) => answered(() => fromBot.getByRole('button', { name: label }).last().click()),
    presses: (key: string) => answered(() => page.keyboard.press(key)),
    attaches: (file: string | { name: string; mimeType: string; buffer: Buffer }) =>
      answered(() => page.locator('input[type=file]').setInputFiles(file)),
    /** Fills in the open form by label, and submits it. */
    async submits(values: Record<string, string>) {
      const form = page.getByRole('dialog')
      for (const [label, value] of Object.entries(values)) await form.getByLabel(label, { exact: true }).fill(value)
      await answered(() => form.locator('[type=submit]').click())
    },
    /** A person's name, `Study room` or `Deckhand`. */
    async switchesTo(name: string) {
      await page.getByRole('banner').getByRole('button', { name }).click()
      await idle()
    },
    /** Waits until one of the bot's messages, or its buttons, has this text. */
    sees: (text: string | RegExp) => fromBot.locator('.bubble').filter({ hasText: text }).last().waitFor(),
    /** The text of the bot's messages, oldest first, with a line for each line that is not empty. */
    texts: () =>
      fromBot.evaluateAll((messages) =>
        messages.map((message) => [...message.querySelectorAll('.text p')].map((line) => line.textContent).join('\n')),
      ),
    close: () => context.close(),
  }
}
