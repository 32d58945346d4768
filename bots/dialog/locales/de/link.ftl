command-link = Ein Konto für Telegram, Discord und Slack nutzen
command-link-argument = Ein Code aus deinem anderen Chat mit mir

platform-telegram = Telegram
platform-discord = Discord
platform-slack = Slack
platform-web = Lokaler Chat

link-title = Deine Konten
link-account = { $name } ({ $platform })
link-here = hier
link-gets-reminders = bekommt Erinnerungen
link-code-how = Um ein weiteres Konto zu verknüpfen, schick mir von dort diesen Code:
link-code-rules = Er gilt einmal, { $minutes } Minuten lang. Behalt ihn für dich.
link-code-private = Um ein weiteres Konto zu verknüpfen, sende { $command } in unserem Privatchat. Dort gebe ich dir einen Code.
link-choose = Konto wählen
button-accounts = Konten
button-link-code = Code holen
button-link-enter = Code eingeben
form-link-title = Konto verknüpfen
field-link-code = Der Code aus deinem anderen Chat

link-claimed-title = Noch ein Schritt
link-claimed = Geh zurück zu deinem anderen Konto ({ $platform }) und bestätige, dass du es bist.
link-request-title = Bist du das?
link-request = { $account } hat deinen Code eingegeben.
link-request-effect = Beim Verknüpfen werden Stapel und Fortschritt beider Konten zusammengeführt, und jedes kann alles sehen und ändern.
button-link-confirm = Ja, verknüpfen
button-link-decline = Bin ich nicht
link-joining = Ich führe deine Konten zusammen …
link-declined-here = Nichts wurde verknüpft, und der Code gilt nicht mehr.
link-ended-joined = Verknüpft! Deine Stapel und dein Fortschritt sind jetzt an beiden Orten gleich.
link-ended-declined = Die Verknüpfung wurde nicht bestätigt, also bleibt alles, wie es war.
link-ended-failed = Ich konnte die Konten nicht zusammenführen, geändert wurde nichts. Versuch es bitte mit einem neuen Code.

link-reminders-here = Erinnerungen gehen an dieses Konto.
link-reminders-elsewhere = Erinnerungen gehen an ein anderes Konto.
button-link-remind = Dort erinnern
button-unlink = Trennen
unlink-title = { $account } trennen?
unlink-effect = Dieses Konto fängt leer von vorn an. Stapel und Fortschritt bleiben bei deinen anderen Konten.
button-unlink-confirm = Ja, trennen
unlinked = { $account } ist getrennt.
unlinked-here = Dieses Konto ist getrennt und fängt von vorn an. Stapel und Fortschritt sind bei deinen anderen Konten sicher.

refused-link-code = Dieser Code ist falsch, verbraucht oder abgelaufen. Hol dir in deinem anderen Chat mit mir einen neuen.
refused-link-own-code = Das ist dein eigener Code. Schick ihn mir von dem Konto, das du verknüpfen willst.
refused-link-guesses = Das waren zu viele falsche Codes. Versuch es bitte in { $minutes } Min. wieder.
refused-link-request-over = Diese Anfrage ist schon beantwortet oder abgelaufen.
refused-link-too-many = Du kannst bis zu { $limit } Konten verknüpfen. Trenn zuerst eines.
refused-only-account = Das ist dein einziges Konto, es gibt also nichts zu trennen.
