## Finding your way

tagline = Behalte, was du lernst
chats = Chats
private = Deckhand
private-about = Dein Privatlehrer
room = Lernraum
room-about = Alle zusammen
room-empty = Hier hat noch niemand geschrieben. Sende einen Befehl und wechsle dann zu einer anderen Person, um ihre Sicht zu sehen.
people = Du schreibst als
admin = Raum-Admin
unread = Neue Nachrichten
local-note = Nur auf diesem Computer erreichbar
theme = Zwischen hell und dunkel wechseln

## Messages

messages = Nachrichten
only-you = Nur du siehst das
latest = Zur neuesten Nachricht
download = Herunterladen
key-space = Leertaste
working = Deckhand arbeitet

## Writing

composer = Nachricht
placeholder = Nachricht, oder / für Befehle
send = Senden
attach = Datei anhängen
commands = Befehle
drop = Wortliste hier ablegen
drop-about = Du siehst die Karten, bevor etwas gespeichert wird.
hint-send = senden
hint-line = neue Zeile
hint-drop = Datei ablegen oder einfügen, und es wird ein Stapel daraus

## Forms

cancel = Abbrechen
optional = optional

## Trouble

offline = Deckhand läuft nicht. Neuer Verbindungsversuch …
not-sent = Das kam nicht an. Versuch es bitte noch einmal.
file-too-large = Dieser Chat nimmt Dateien bis { $uploadMb } MB an.
text-too-large = Eine Nachricht darf bis zu { $textMb } MB groß sein. Schick eine längere Liste als Datei.
