command-link = Use one account on Telegram, Discord and Slack
command-link-argument = A code from your other chat with me

platform-telegram = Telegram
platform-discord = Discord
platform-slack = Slack
platform-web = the local chat

link-title = Your accounts
link-account = { $name } on { $platform }
link-here = here
link-gets-reminders = gets reminders
link-code-how = To bring in another account, send me this code from there:
link-code-rules = It works once, for { $minutes } minutes. Keep it to yourself.
link-code-private = To bring in another account, send { $command } in our private chat, and I’ll give you a code.
link-choose = Choose an account
button-accounts = Accounts
button-link-code = Get a code
button-link-enter = Enter a code
form-link-title = Link an account
field-link-code = The code from your other chat

link-claimed-title = One more step
link-claimed = Go back to { $platform } and confirm that this is you.
link-request-title = Is this you?
link-request = Your code was entered by { $account }.
link-request-effect = If you link, decks and progress from both are joined, and either account can see and change all of it.
button-link-confirm = Yes, link them
button-link-decline = That’s not me
link-joining = Joining your accounts…
link-declined-here = Nothing was linked, and that code no longer works.
link-ended-joined = Linked! Your decks and progress are now the same in both places.
link-ended-declined = The link wasn’t confirmed, so nothing has changed.
link-ended-failed = I couldn’t join the accounts, and nothing has changed. Please try again with a new code.

link-reminders-here = Reminders go to this account.
link-reminders-elsewhere = Reminders go to another account.
button-link-remind = Send reminders there
button-unlink = Unlink
unlink-title = Unlink { $account }?
unlink-effect = That account starts afresh, empty. Your decks and progress stay with your other accounts.
button-unlink-confirm = Yes, unlink
unlinked = { $account } is unlinked.
unlinked-here = This account is unlinked, and starts afresh. Your decks and progress are safe with your other accounts.

refused-link-code = That code is wrong, used or out of date. Ask for a new one in your other chat with me.
refused-link-own-code = That code is your own. Send it to me from the account that you want to bring in.
refused-link-guesses = That was too many wrong codes. Please try again in { $minutes } min.
refused-link-request-over = That request has been answered, or has run out.
refused-link-too-many = You can link up to { $limit } accounts. Unlink one first.
refused-only-account = That’s your only account, so there’s nothing to unlink it from.
