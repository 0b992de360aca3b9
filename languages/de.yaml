date_format: DD.MM.YYYY
decimal_separator: ","
date_hint: TT.MM.JJJJ
time_hint: HH:MM

error_required: Hier fehlt noch eine Angabe.
error_required_choice: Wählen Sie eine Antwort.
error_required_tick: Kreuzen Sie dieses Kästchen an, um fortzufahren.
error_required_file: Fügen Sie eine Datei hinzu.
error_required_signature: Unterschreiben Sie hier.
error_min: Geben Sie mindestens {limit} ein.
error_max: Geben Sie höchstens {limit} ein.
error_maxlength: Verwenden Sie höchstens {limit} Zeichen.
error_match: Die Eingabe hat nicht das erwartete Format.
error_email: Geben Sie eine E-Mail-Adresse ein, etwa name@example.org.
error_number: Geben Sie eine Zahl ein, etwa {example}. Lassen Sie Einheiten und Tausenderpunkte weg.
error_thousands: Geben Sie die Zahl ohne Tausenderpunkt ein, etwa {whole}. Wenn Sie Nachkommastellen meinen, schreiben Sie {decimal}.
error_integer: Geben Sie eine ganze Zahl ein, nur mit Ziffern.
error_step: Geben Sie ein Vielfaches von {limit} ein.
error_digits: Verwenden Sie höchstens {limit} Ziffern.
error_too_few: Wählen Sie mindestens {limit} aus.
error_too_many: Wählen Sie höchstens {limit} aus.
error_date: Geben Sie ein gültiges Datum ein, etwa {example}.
error_time: Geben Sie eine gültige Uhrzeit ein, etwa {example}.
error_datetime: Geben Sie ein gültiges Datum mit Uhrzeit ein, etwa {example}.
error_two_days: Dieses Datum kann zwei verschiedene Tage meinen. Schreiben Sie {one} oder {other}.
error_start: Frühestens möglich ist {limit}.
error_end: Spätestens möglich ist {limit}.
error_choice: Diese Auswahl wird nicht angeboten. Wählen Sie eine andere.
error_full: Für „{choice}“ gibt es keine freien Plätze mehr. Wählen Sie eine andere Antwort.
error_too_few_places: Für „{choice}“ gibt es nicht genug Plätze für alle Ihre Einträge. Die Zahl der freien Plätze ist {limit}.
error_from_link: Diese Angabe stammt aus dem Link, den Sie geöffnet haben. Sie fehlt dort oder ist falsch.
error_minlength: Verwenden Sie mindestens {limit} Zeichen.
error_minwords: Verwenden Sie mindestens {limit} Wörter. Ihr Text hat {count}.
error_maxwords: Verwenden Sie höchstens {limit} Wörter. Ihr Text hat {count}.
error_iban: Geben Sie eine gültige IBAN ein. Prüfen Sie, ob ein Zeichen falsch ist oder fehlt.
error_luhn: Prüfen Sie, ob in dieser Nummer eine Ziffer falsch ist oder fehlt.
error_phone: Geben Sie eine Telefonnummer mit Vorwahl ein, zum Beispiel {example}.
error_url: Geben Sie eine Webadresse ein, zum Beispiel example.org oder https://example.org/seite.
error_month: Geben Sie Monat und Jahr ein, zum Beispiel {example}.
error_rating: Wählen Sie eine Zahl von {min} bis {max}.
error_tick: Diese Antwort muss true oder false sein. Kreuzen Sie das Kästchen an, oder lassen Sie es leer.
error_exclusive: Wählen Sie entweder „{choice}“ oder die anderen Antworten.
error_other: Schreiben Sie Ihre Antwort in das Feld für „{choice}“.
error_other_unchosen: Wählen Sie „{choice}“, oder leeren Sie das Feld dafür.
error_search: Wählen Sie eine Antwort aus der Liste.
error_rows: Es sind höchstens {limit} Einträge möglich.
error_fileext: "Der Dateityp von „{file}“ ist hier nicht möglich. Erlaubt: {limit}."
error_filesize: „{file}“ ist zu groß. Alle Dateien zusammen dürfen {limit} umfassen.
error_file_empty: „{file}“ ist leer. Prüfen Sie die Datei und fügen Sie sie erneut hinzu.
error_rule: Das passt nicht zu den anderen Angaben.
error_shape: Diese Angabe hat eine Form, die nicht zum Feld passt.
error_picture: Eine Unterschrift muss ein JPEG- oder PNG-Bild sein.
error_data_url: Der Inhalt einer Datei muss eine Data-URL sein.
error_file_lost: „{file}“ konnte nicht gespeichert werden. Fügen Sie die Datei erneut hinzu.
error_file_gone: „{file}“ liegt nicht mehr auf dem Server. Fügen Sie die Datei erneut hinzu.
error_pages: enthält Fehler
limit_rows: Es können nur {limit} Einträge angenommen werden (limits.cloneRows).
limit_all_rows: Das ganze Formular kann nur {limit} Einträge aufnehmen (limits.cloneRows).
limit_text: Verwenden Sie höchstens {limit} Zeichen (limits.textLength).
limit_files: Es können nur {limit} Dateien angenommen werden (limits.uploadCount).
limit_pending: Für „{file}“ ist kein Platz. Noch nicht gesendete Dateien von Ihrer Adresse dürfen {limit} umfassen (limits.pendingUploads). Entfernen Sie eine Datei oder versuchen Sie es in einer Stunde erneut.
limit_all_pending: Für „{file}“ ist kein Platz. Alle noch nicht gesendeten Dateien auf dem Server dürfen {limit} umfassen (limits.pendingUploads). Verwenden Sie eine kleinere Datei oder versuchen Sie es später erneut.

form_valid: Ihre Angaben sind gespeichert.
form_invalid: Ihre Angaben sind gespeichert, aber vor dem Senden ist noch etwas offen.
questions_left: Es sind noch {count} Fragen offen.
questions_left_one: Es ist noch {count} Frage offen.
next_prevented: Bitte prüfen Sie diese Angaben, bevor Sie fortfahren.
wizard_ended: Mit Ihren Angaben ist dies der letzte Schritt. Sie können sie jetzt senden.
link_incomplete: Der Link, den Sie geöffnet haben, ist unvollständig. Daher kann dieses Formular nicht gesendet werden. Öffnen Sie den ganzen Link oder bitten Sie um einen neuen.
save_prevented: Es wurde noch nichts gespeichert. Bitte prüfen Sie diese Angaben.
send_prevented: Es wurde noch nichts gesendet. Bitte prüfen Sie diese Angaben.
send_success: Vielen Dank. Ihre Angaben wurden gesendet.
send_failed: Der Server konnte Ihre Angaben nicht speichern. Sie stehen noch auf dieser Seite. Bitte versuchen Sie es gleich noch einmal.
send_full: Es wurde nichts gesendet, weil der letzte Platz vergeben ist. Ihre Angaben stehen noch auf dieser Seite. Sie können sie senden, wenn ein Platz frei wird.
send_nowhere: Es wurde nichts gesendet, weil dieses Formular für solche Angaben keinen Empfänger nennt. Der Fehler liegt bei uns und wurde protokolliert. Ihre Angaben stehen noch auf dieser Seite.
draft_full: Zurzeit sind alle Plätze vergeben. Sie können dieses Formular erst senden, wenn einer frei wird.
offline: Sie sind offline. Ihre Angaben bleiben auf dieser Seite und lassen sich senden, sobald die Verbindung wieder steht.
limit_fields: Die Anfrage enthält mehr als {limit} Werte, daher wurde nichts gespeichert (limits.fields).
limit_body: Die Angaben umfassen mehr als {limit}, daher wurde nichts gespeichert (limits.bodySize).
limit_rate: Von Ihrer Adresse kamen mehr als {limit} Anfragen in einer Minute (limits.postsPerMinute). Versuchen Sie es in einer Minute erneut.
honeypot: Ihr Browser hat ein verstecktes Feld ausgefüllt, das Roboter fernhält. Es ist nichts verloren. Bitte versuchen Sie es noch einmal.
key_reused: Dieser Idempotency-Key wurde schon mit anderen Daten verwendet.
conflict: Dieses Formular wurde gespeichert, seit diese Seite geöffnet ist, von Ihnen oder jemand anderem. Ihre letzten Änderungen sind noch nicht gespeichert. Wählen Sie, welche Angaben gelten sollen, und speichern oder senden Sie erneut.
conflict_mine: Ihre Angabe
conflict_theirs: Die gespeicherte Angabe
conflict_displaced: Mit den Änderungen beider Seiten sind diese Angaben ausgeblendet und entfallen.
form_changed: Dieses Formular wurde geändert, seit Sie es geöffnet haben. Bitte lesen Sie es vor dem Senden noch einmal.
form_changed_unsent: Es wurde nichts gesendet oder gespeichert, weil dieses Formular geändert wurde, seit Sie es geöffnet haben. Bitte lesen Sie es noch einmal, prüfen Sie Ihre Angaben und versuchen Sie es erneut.
form_changed_dropped: Nach Folgendem fragt das Formular nicht mehr, daher wird es nicht gesendet. Kopieren Sie, was Sie noch brauchen.
form_now_shared: Seine Angaben werden jetzt geteilt. Alle, die seine Adresse haben, können sie sehen und ändern.
draft_restored: Ihre nicht gesendeten Angaben wurden wiederhergestellt.
draft_found: In diesem Browser liegen nicht gesendete Angaben, aber das Formular wurde seitdem gespeichert oder geändert.
draft_unrestored: In diesem Browser liegen nicht gesendete Angaben.
draft_restore: Wiederherstellen
draft_discard: Verwerfen
title_error: Fehler

button_save: Speichern
button_send: Senden
button_update: Formular aktualisieren
button_back: Zurück
button_next: Weiter
button_continue: Weiter
wizard_progress: Schritt {number} von {count}
places_left: noch {count} Plätze
places_left_one: noch {count} Platz
places_none: ausgebucht
button_close: Schließen
button_clone: Hinzufügen
button_clear: Leeren
button_remove: Entfernen
button_up: "{item} nach oben verschieben"
button_down: "{item} nach unten verschieben"
button_earlier: "{item} nach vorne verschieben"
button_later: "{item} nach hinten verschieben"
button_calendar: "{label} auswählen"
button_tooltip: Hinweis zu {label}
button_modal: Mehr zu {label}
button_upload: Dateien auswählen
button_upload_replace: Weitere Dateien hinzufügen
update_hint: Manche Fragen hängen von Ihren Angaben ab. Aktualisieren Sie das Formular, um sie zu sehen.
language_switch: Sprache
optional: optional
required: erforderlich
pages_of: Seiten von {label}
scrolling_area: Scrollbarer Bereich
new_tab: öffnet in einem neuen Tab
upload_info: oder hier ablegen
upload_limit: Bis zu {limit}
upload_error: „{file}“ konnte nicht hochgeladen werden. Prüfen Sie die Verbindung und fügen Sie die Datei erneut hinzu.
upload_folder: „{file}“ ist ein Ordner. Fügen Sie die Dateien darin hinzu, oder machen Sie daraus eine ZIP-Datei.
upload_unreadable: „{file}“ konnte nicht gelesen werden. Speichern Sie eine Kopie auf diesem Gerät und fügen Sie diese hinzu.
upload_done: „{file}“ ist hochgeladen.
upload_waiting: Die Dateien werden noch hochgeladen.
uploaded_file: Hochgeladene Dateien
uploaded_original: Diese Datei öffnen
label_signature_delete: Löschen
label_signature_replace: Neu unterschreiben
signature_draw: Hier unterschreiben
signature_type: Tippen Sie Ihren vollen Namen als Unterschrift
signature_or_type: Oder tippen Sie Ihren vollen Namen
signature_drawn: Gezeichnete Unterschrift
signature_typed: "{name} (getippt)"
added: "{item} wurde hinzugefügt."
removed: "{item} wurde entfernt."
moved: "{item} steht jetzt an Stelle {position} von {count}."
previous_month: Voriger Monat
next_month: Nächster Monat
calendar_failed: Der Kalender konnte nicht geladen werden. Bitte tippen Sie Ihre Antwort ein.
honeypot_label: Bitte leer lassen
footnotes: Fußnoten
footnote_back: Zurück zum Verweis
back_to_form: Zurück zum Formular
choice_other: Sonstiges
other_box: "{choice}: Ihre Antwort"
tick_yes: Ja
tick_no: Nein
rating_of: "{value} von {max}"
month_hint: Zum Beispiel {example}
search_prompt: Zum Suchen tippen
search_none: Keine Treffer. Prüfen Sie die Schreibweise, oder tippen Sie weniger.
search_found: "Treffer: {count}. Wählen Sie mit den Pfeiltasten."
search_more: Das sind die ersten {shown} von {count}. Tippen Sie weiter, um die Liste einzugrenzen.
words: "{count} Wörter"
words_one: "{count} Wort"
characters: "{count} Zeichen"
characters_one: "{count} Zeichen"
count_most: Sie können bis zu {amount} eingeben.
count_least: Geben Sie mindestens {amount} ein.
count_between: Geben Sie {least} bis {amount} ein.
count_exactly: Geben Sie {amount} ein.
count_left: Sie haben noch {amount} übrig.
count_over: Sie haben {amount} zu viel.
count_lacking: Schreiben Sie noch mindestens {amount}.
count_entered: Sie haben {amount} eingegeben.

email_text_attachments: Anhänge
email_same_names: Einige Dateien haben denselben Namen. Sie sind in der Reihenfolge dieser Liste angehängt.
email_admin_link: "Für die Verwaltung: diese Einsendung öffnen (mit Anmeldung)"
email_sent_at: Gesendet am {time}
email_language: "Verwendete Sprache: {language}"
email_changed_at: Von der absendenden Person geändert am {time}
email_withdrawn_at: Von der absendenden Person zurückgezogen am {time}
email_subject_changed: "Geändert: {subject}"
email_subject_withdrawn: "Zurückgezogen: {subject}"
email_changes: Was sich geändert hat
email_before: Vorher
email_after: Jetzt
email_answers_changed: Alle Angaben nach der Änderung
email_answers_withdrawn: Die Angaben, die nicht mehr gelten
confirmation_changed: Wir haben Ihre geänderten Angaben erhalten.
confirmation_withdrawn: Sie haben Ihre Angaben zurückgezogen.
confirmation_answers: Ihre Angaben
confirmation_reason: Diese Adresse wurde in unser Formular eingetragen. Wenn Sie das nicht waren, können Sie diese E-Mail ignorieren.
email_files_too_large: "Diese Dateien sind für diese E-Mail zu groß und deshalb nicht angehängt:"
email_files_refused: "Der Mailserver hat diese Dateien abgelehnt, deshalb sind sie nicht angehängt. Sie könnten schädlich sein:"
email_files_kept: Sie werden bis zum {date} aufbewahrt. Wer die Formulare betreibt, findet sie in der Outbox als {id}.
email_answers_in_file: Die Antworten selbst stehen in {file}.
email_not_attached: (nicht angehängt)
email_no_pdf: Das PDF dieser Angaben konnte nicht erstellt werden und ist daher nicht angehängt. Die Ursache steht im Protokoll des Servers.
email_no_reply: Eine Antwort auf diese E-Mail geht nicht von selbst an {address}. Schreiben Sie direkt an diese Adresse.
error_link_expired: Dieser Link ist abgelaufen, oder seine Datei wurde gelöscht.
no_answer: (keine Angabe)

home_title: Formulare
home_empty: Hier sind keine Formulare aufgeführt. Verwenden Sie die Adresse, die Sie erhalten haben.
error_notfound: Unter dieser Adresse gibt es kein Formular.
title_notfound: Seite nicht gefunden
title_refused: Diese Anfrage wurde nicht angenommen
title_failed: Etwas ist schiefgegangen
error_general: Der Fehler liegt bei uns und wurde protokolliert. Bitte versuchen Sie es später erneut.
error_unavailable: Dieses Formular ist gerade nicht verfügbar. Bitte versuchen Sie es später erneut.
error_cross_site: Dieses Formular lässt sich nur von seiner eigenen Seite aus senden.

reference: Referenz
private_link: Ihr privater Link
private_link_draft: Mit diesem Link können Sie später auf jedem Gerät weitermachen. Wer ihn kennt, kann Ihre Angaben sehen und ändern. Der Entwurf wird {days} Tage nach dem letzten Speichern gelöscht.
private_link_sent: Dieser Link zeigt Ihre Angaben, wie Sie sie gesendet haben. Wer ihn kennt, kann sie lesen.
button_copy: Kopieren
copied: Kopiert
button_print: Drucken
form_closed: Dieses Formular ist geschlossen und nimmt keine Angaben mehr an. Vielen Dank für Ihr Interesse.
form_unopened: Dieses Formular ist noch nicht geöffnet. Es nimmt Angaben ab {time} an.
form_full: Alle Plätze sind vergeben. Daher nimmt dieses Formular keine Angaben mehr an. Vielen Dank für Ihr Interesse.
already_sent: Diese Angaben wurden bereits gesendet und lassen sich nicht mehr ändern.
not_sent_copy: Was Sie hier eingegeben haben, wurde nicht gesendet. Es steht unten, damit Sie es aufbewahren können.
link_expired: Dieser private Link ist abgelaufen, oder seine Angaben wurden gelöscht.
closes_at: Dieses Formular nimmt bis {time} Angaben an.
other_answers: Weitere gespeicherte Angaben
copy_lacks_version: Der Wortlaut des Formulars zum Zeitpunkt des Sendens wurde nicht aufbewahrt. Die Angaben stehen bei den heutigen Fragen, die davon abweichen können.

button_pdf: PDF herunterladen
pdf_page: Seite {page} von {pages}
pdf_saved_at: Zuletzt gespeichert am {time}
pdf_draft: Dies ist ein Entwurf. Diese Angaben wurden nicht gesendet.
pdf_replaced: Diese Angaben wurden durch spätere ersetzt.
pdf_withdrawn: Diese Angaben wurden zurückgezogen.
pdf_file_missing: nicht mehr auf dem Server
pdf_missing_glyphs: Für einige Zeichen hat der Server keine Schrift. An ihrer Stelle steht ihre Unicode-Nummer in eckigen Klammern. Die gespeicherten Angaben sind vollständig.
pdf_none: Unter dieser Adresse sind keine Angaben gespeichert, daher gibt es kein PDF.
pdf_busy: Gerade werden viele PDFs erstellt. Bitte versuchen Sie es in einer Minute erneut.
pdf_failed: Das PDF konnte nicht erstellt werden. Die Angaben sind sicher gespeichert, und Sie können sie von ihrer Seite aus drucken.

live_preview: Vorschau
live_copy_rich: Formatiert kopieren
live_copy_html: Als HTML kopieren

button_review: Angaben prüfen
button_change: Ändern
review_title: Prüfen Sie Ihre Angaben
review_intro: Wenn alles stimmt, senden Sie Ihre Angaben mit der Schaltfläche am Ende dieser Seite.
sent_before: Sie haben dieses Formular schon gesendet. Wenn Sie es erneut senden, ist das eine weitere Einsendung, und die erste gilt weiterhin.
sent_before_editable: Um die erste zu berichtigen, öffnen Sie deren privaten Link.
challenge_title: Noch ein Schritt
challenge_wait: Bitte warten Sie {seconds} Sekunden und senden Sie Ihre Angaben dann mit der Schaltfläche unten. Das hält Spam fern.
challenge_unmet: Es wurde noch nichts gesendet. Bitte warten Sie einige Sekunden und drücken Sie dann die Schaltfläche unten. Das hält Spam fern.

private_link_editable: Bewahren Sie diesen Link auf, um Ihre Angaben anzusehen, zu ändern oder zurückzuziehen. Wer ihn hat, kann das ebenfalls tun.
button_edit: Angaben ändern
button_send_changes: Änderungen senden
button_withdraw: Zurückziehen
edit_intro: Sie ändern Angaben, die Sie schon gesendet haben. Die bisherigen gelten, bis Sie Ihre Änderungen senden.
edit_cancel: Nichts ändern
edit_success: Vielen Dank. Wir haben Ihre Angaben jetzt so, wie sie unten stehen.
changed_at: Geändert am {time}
withdraw_question: Möchten Sie Ihre Angaben zurückziehen?
withdraw_consequence: Sie gelten dann nicht mehr. Das lässt sich nicht rückgängig machen.
withdraw_yes: Ja, zurückziehen
withdraw_no: Nein, beibehalten
withdraw_failed: Ihre Angaben konnten gerade nicht zurückgezogen werden. Bitte versuchen Sie es gleich noch einmal.
withdrawn_at: Sie haben diese Angaben am {time} zurückgezogen. Sie gelten nicht mehr.
already_sent_editable: Diese Angaben wurden bereits gesendet. Um sie zu ändern, öffnen Sie Ihren privaten Link erneut.
already_withdrawn: Diese Angaben wurden zurückgezogen und können nicht mehr geändert werden.

access_title: Dieses Formular ist geschützt
access_password: Geben Sie das Passwort ein, das Sie erhalten haben.
access_password_label: Passwort
access_password_wrong: Das Passwort stimmt nicht. Prüfen Sie die Groß- und Kleinschreibung und versuchen Sie es erneut.
access_attempts: Es gab zu viele Fehlversuche. Versuchen Sie es in einer Minute erneut.
access_invitation: Dieses Formular lässt sich nur mit einem persönlichen Link öffnen. Nutzen Sie den Link in Ihrer Einladung.
access_invitation_wrong: Dieser Link ist unvollständig oder wurde zurückgezogen. Öffnen Sie den ganzen Link oder bitten Sie um einen neuen.
access_link_label: Fügen Sie hier Ihren neuen Link ein
access_sign_in: Melden Sie sich mit dem Konto Ihrer Organisation an, um dieses Formular zu öffnen.
access_sign_in_again: Sie sind nicht mehr angemeldet. Melden Sie sich in einem neuen Tab erneut an. Kehren Sie dann zu dieser Seite zurück und drücken Sie „Weiter“.
access_wrong_account: Sie sind als {person} angemeldet. Dieses Konto hat keinen Zugang zu diesem Formular.
access_unverified: Ihr Konto hat keine bestätigte E-Mail-Adresse. Für dieses Formular ist eine nötig.
access_other_person: Dieser private Link gehört einer anderen Person.
access_kept: Es wurde noch nichts gesendet oder gespeichert. Ihre Angaben bleiben auf dieser Seite. Bitte schließen Sie sie nicht.
access_files_lost: "Diese Dateien konnten nicht behalten werden. Bitte fügen Sie sie danach erneut hinzu: {files}"
access_files_missing: "Es wurde noch nichts gesendet oder gespeichert. Bitte fügen Sie diese Dateien erneut hinzu: {files}"
access_other_guest: Es wurde noch nichts gesendet oder gespeichert. Sie füllen dieses Formular jetzt als {person} aus. Bitte prüfen Sie zuerst die Angaben.
access_upload: Die Datei wurde nicht angenommen, weil Ihr Zugang abgelaufen ist. Öffnen Sie dieses Formular in einem neuen Tab, um wieder Zugang zu erhalten. Fügen Sie die Datei dann hier erneut hinzu.
access_download: Diese Datei gehört zu einem geschützten Formular. Öffnen Sie zuerst das Formular und dann diese Datei.
access_unchecked: Der Server konnte Ihren Zugang gerade nicht prüfen. Bitte versuchen Sie es gleich noch einmal.
already_answered: Sie haben dieses Formular schon gesendet. Es kann nur einmal gesendet werden.
button_sign_in: Anmelden
button_sign_in_other: Anderes Konto verwenden
button_sign_out: Abmelden
button_try_again: Erneut versuchen
signed_in_as: Angemeldet als {person}
invited_as: Dieser Link gilt für {person}. Die Antworten werden unter diesem Namen gesendet.
signed_in_title: Sie sind angemeldet
signed_in_return: Schließen Sie diesen Tab und drücken Sie auf der Seite mit Ihren Angaben „Weiter“.
sign_in_failed_title: Sie sind nicht angemeldet
sign_in_failed: Die Anmeldung wurde abgebrochen, hat zu lange gedauert oder ist fehlgeschlagen. Für die Anmeldung müssen Cookies erlaubt sein.
sign_in_unreachable: Die Anmeldung Ihrer Organisation ist gerade nicht erreichbar. Bitte versuchen Sie es später erneut.
private_link_own_draft: Sie finden diesen Entwurf auf jedem Gerät wieder, wenn Sie sich anmelden. Er wird {days} Tage nach dem letzten Speichern gelöscht.
private_link_own_sent: Dieser Link führt zu Ihren Angaben. Nur Sie können ihn öffnen, nachdem Sie sich angemeldet haben.
email_sender: Gesendet von {person}

invitation_subject: "Einladung: {title}"
invitation_reminder_subject: "Erinnerung: {title}"
invitation_greeting: Guten Tag, {name}!
invitation_text: Wir laden Sie ein, „{title}“ auszufüllen.
invitation_reminder: Ihre Angaben zu „{title}“ liegen uns noch nicht vor.
invitation_open: Formular öffnen
invitation_personal: Dieser Link ist nur für Sie. Bitte geben Sie ihn nicht weiter. Sie können das Formular nur einmal senden.
