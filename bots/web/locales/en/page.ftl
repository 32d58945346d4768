## Finding your way

tagline = Remember what you learn
chats = Chats
private = Deckhand
private-about = Your private tutor
room = Study room
room-about = Everyone together
room-empty = Nobody has written here yet. Send a command, then switch to someone else to see their side.
people = Chatting as
admin = Room admin
unread = New messages
local-note = Open only on this computer
theme = Switch between light and dark

## Messages

messages = Messages
only-you = Only you can see this
latest = Go to the latest message
download = Download
key-space = Space
working = Deckhand is working

## Writing

composer = Message
placeholder = Message, or / for commands
send = Send
attach = Attach a file
commands = Commands
drop = Drop a word list here
drop-about = You will see the cards before anything is saved.
hint-send = send
hint-line = new line
hint-drop = Drop or paste a file to make a deck

## Forms

cancel = Cancel
optional = optional

## Trouble

offline = Deckhand is not running. Reconnecting…
not-sent = That did not get through. Please try again.
file-too-large = This chat takes files of up to { $uploadMb } MB.
text-too-large = A message can be up to { $textMb } MB. Send a longer list as a file.
