date_format: DD/MM/YYYY
decimal_separator: ","
date_hint: GG/MM/AAAA
time_hint: HH:MM

error_required: Qui serve una risposta.
error_required_choice: Scegli una risposta.
error_required_tick: Seleziona questa casella per continuare.
error_required_file: Aggiungi un file.
error_required_signature: Firma qui.
error_min: Inserisci almeno {limit}.
error_max: Inserisci al massimo {limit}.
error_maxlength: Usa al massimo {limit} caratteri.
error_match: Il valore non ha il formato previsto.
error_email: Inserisci un indirizzo email, ad esempio nome@example.org.
error_number: Inserisci un numero, ad esempio {example}. Ometti le unità e i separatori delle migliaia.
error_thousands: Inserisci un numero senza separatore delle migliaia, come {whole}. Se intendi dei decimali, scrivi {decimal}.
error_integer: Inserisci un numero intero, solo in cifre.
error_step: Inserisci un multiplo di {limit}.
error_digits: Usa al massimo {limit} cifre.
error_too_few: Scegline almeno {limit}.
error_too_many: Scegline al massimo {limit}.
error_date: Inserisci una data valida, ad esempio {example}.
error_time: Inserisci un orario valido, ad esempio {example}.
error_datetime: Inserisci una data e un orario validi, ad esempio {example}.
error_two_days: Questa data può indicare due giorni diversi. Scrivi {one} oppure {other}.
error_start: Non può essere prima di {limit}.
error_end: Non può essere dopo {limit}.
error_choice: Questa scelta non è disponibile. Scegline un’altra.
error_full: Non ci sono più posti per «{choice}». Scegli un’altra risposta.
error_too_few_places: Non ci sono abbastanza posti per «{choice}». Il numero dei posti rimasti è {limit}.
error_from_link: Questo dato proviene dal link che hai aperto, dove manca o è errato.
error_minlength: Usa almeno {limit} caratteri.
error_minwords: Usa almeno {limit} parole. Il tuo testo ne ha {count}.
error_maxwords: Usa al massimo {limit} parole. Il tuo testo ne ha {count}.
error_iban: Inserisci un IBAN valido. Controlla che nessun carattere sia sbagliato o manchi.
error_luhn: Controlla che in questo numero nessuna cifra sia sbagliata o manchi.
error_phone: Inserisci un numero di telefono con il prefisso, per esempio {example}.
error_url: Inserisci un indirizzo web, per esempio example.org o https://example.org/pagina.
error_month: Inserisci un mese e un anno, per esempio {example}.
error_rating: Scegli un numero da {min} a {max}.
error_tick: Questa risposta deve essere true o false. Seleziona la casella o lasciala vuota.
error_exclusive: Scegli «{choice}» oppure le altre risposte.
error_other: Scrivi la tua risposta nel campo «{choice}».
error_other_unchosen: Scegli «{choice}» oppure svuota il suo campo.
error_search: Scegli una risposta dall’elenco.
error_rows: Sono possibili al massimo {limit} righe.
error_fileext: "Il tipo del file «{file}» non è accettato qui. Tipi ammessi: {limit}."
error_filesize: «{file}» è troppo grande. In tutto i file possono occupare {limit}.
error_file_empty: «{file}» è vuoto. Controlla il file e aggiungilo di nuovo.
error_rule: Non è coerente con le altre risposte.
error_shape: Questa risposta ha una forma non adatta al campo.
error_picture: Una firma deve essere un’immagine JPEG o PNG.
error_data_url: Il contenuto di un file deve essere un data URL.
error_file_lost: Non è stato possibile salvare «{file}». Aggiungilo di nuovo.
error_file_gone: «{file}» non è più sul server. Aggiungilo di nuovo.
error_pages: contiene errori
limit_rows: Si possono accettare solo {limit} righe (limits.cloneRows).
limit_all_rows: L’intero modulo può contenere solo {limit} righe (limits.cloneRows).
limit_text: Usa al massimo {limit} caratteri (limits.textLength).
limit_files: Si possono accettare solo {limit} file (limits.uploadCount).
limit_pending: Non c’è spazio per «{file}». I file dal tuo indirizzo non ancora inviati possono occupare {limit} (limits.pendingUploads). Rimuovi un file o riprova tra un’ora.
limit_all_pending: Non c’è spazio per «{file}». In tutto i file sul server non ancora inviati possono occupare {limit} (limits.pendingUploads). Usa un file più piccolo o riprova più tardi.

form_valid: Le tue risposte sono salvate.
form_invalid: Le tue risposte sono salvate, ma alcune vanno sistemate prima dell’invio.
questions_left: Restano {count} domande a cui rispondere.
questions_left_one: Resta {count} domanda a cui rispondere.
next_prevented: Controlla queste risposte prima di continuare.
wizard_ended: Con le tue risposte, questo è l’ultimo passaggio. Ora puoi inviarle.
link_incomplete: Il link che hai aperto è incompleto, quindi il modulo non può essere inviato. Apri il link intero o chiedine uno nuovo.
save_prevented: Non è stato ancora salvato nulla. Controlla queste risposte.
send_prevented: Non è stato ancora inviato nulla. Controlla queste risposte.
send_success: Grazie. Le tue risposte sono state inviate.
send_failed: Il server non è riuscito a salvare le tue risposte. Sono ancora su questa pagina. Riprova tra poco.
send_full: Non è stato inviato nulla, perché l’ultimo posto è stato assegnato. Le tue risposte sono ancora in questa pagina e potrai inviarle se si libera un posto.
send_nowhere: Non è stato inviato nulla, perché il modulo non indica alcun destinatario per queste risposte. L’errore è nostro ed è stato registrato. Le tue risposte sono ancora in questa pagina.
draft_full: Al momento tutti i posti sono occupati. Potrai inviare il modulo solo se se ne libera uno.
offline: Sei offline. Le tue risposte restano su questa pagina e potrai inviarle quando torna la connessione.
limit_fields: La richiesta contiene più di {limit} valori, quindi non è stato salvato nulla (limits.fields).
limit_body: Le risposte superano {limit}, quindi non è stato salvato nulla (limits.bodySize).
limit_rate: Dal tuo indirizzo sono arrivate più di {limit} richieste in un minuto (limits.postsPerMinute). Riprova tra un minuto.
honeypot: Il tuo browser ha compilato un campo nascosto che tiene lontani i robot. Non è andato perso nulla, riprova.
key_reused: Questa Idempotency-Key è già stata usata con altri dati.
conflict: Il modulo è stato salvato dopo l’apertura di questa pagina, da te o da un’altra persona. Le tue ultime modifiche non sono ancora salvate. Scegli quali risposte tenere, poi salva o invia di nuovo.
conflict_mine: La tua risposta
conflict_theirs: La risposta salvata
conflict_displaced: Con le modifiche di entrambi, queste risposte sono nascoste e verranno eliminate.
form_changed: Il modulo è cambiato da quando lo hai aperto. Rileggilo prima di inviarlo.
form_changed_unsent: Non è stato inviato né salvato nulla, perché il modulo è cambiato da quando lo hai aperto. Rileggilo, controlla le tue risposte e riprova.
form_changed_dropped: Il modulo non chiede più quanto segue, che quindi non sarà inviato. Copia ciò che ti serve ancora.
form_now_shared: Le sue risposte ora sono condivise. Chiunque abbia il suo indirizzo può vederle e modificarle.
draft_restored: Le tue risposte non inviate sono state ripristinate.
draft_found: In questo browser ci sono risposte non inviate, ma da allora il modulo è stato salvato o modificato.
draft_unrestored: In questo browser ci sono risposte non inviate.
draft_restore: Ripristinale
draft_discard: Eliminale
title_error: Errore

button_save: Salva
button_send: Invia
button_update: Aggiorna il modulo
button_back: Indietro
button_next: Avanti
button_continue: Continua
wizard_progress: Passaggio {number} di {count}
places_left: "{count} posti disponibili"
places_left_one: "{count} posto disponibile"
places_none: al completo
button_close: Chiudi
button_clone: Aggiungi
button_clear: Svuota
button_remove: Rimuovi
button_up: Sposta {item} in su
button_down: Sposta {item} in giù
button_earlier: Sposta {item} prima
button_later: Sposta {item} dopo
button_calendar: Scegli {label}
button_tooltip: Suggerimento per {label}
button_modal: Altre informazioni su {label}
button_upload: Scegli i file
button_upload_replace: Aggiungi altri file
update_hint: Alcune domande dipendono dalle tue risposte. Aggiorna il modulo per vederle.
language_switch: Lingua
optional: facoltativo
required: obbligatorio
pages_of: Pagine di {label}
scrolling_area: Area scorrevole
new_tab: si apre in una nuova scheda
upload_info: oppure trascinali qui
upload_limit: Fino a {limit}
upload_error: Non è stato possibile caricare «{file}». Controlla la connessione e aggiungilo di nuovo.
upload_folder: «{file}» è una cartella. Aggiungi i file che contiene, oppure creane un file ZIP.
upload_unreadable: Non è stato possibile leggere «{file}». Salvane una copia su questo dispositivo e aggiungi quella.
upload_done: «{file}» è stato caricato.
upload_waiting: Il caricamento dei file è in corso.
uploaded_file: File caricati
uploaded_original: Apri questo file
label_signature_delete: Cancella
label_signature_replace: Firma di nuovo
signature_draw: Firma qui
signature_type: Scrivi nome e cognome per firmare
signature_or_type: Oppure scrivi nome e cognome
signature_drawn: Firma disegnata
signature_typed: "{name} (digitata)"
added: "Aggiunto: {item}."
removed: "Rimosso: {item}."
moved: "{item} è ora in posizione {position} di {count}."
previous_month: Mese precedente
next_month: Mese successivo
calendar_failed: Non è stato possibile caricare il calendario. Digita la risposta.
honeypot_label: Lascia vuoto questo campo
footnotes: Note
footnote_back: Torna al riferimento
back_to_form: Torna al modulo
choice_other: Altro
other_box: "{choice}: la tua risposta"
tick_yes: Sì
tick_no: "No"
rating_of: "{value} su {max}"
month_hint: Per esempio {example}
search_prompt: Scrivi per cercare
search_none: Nessun risultato. Controlla l’ortografia o scrivi meno lettere.
search_found: "Risultati: {count}. Scegli con le frecce."
search_more: Questi sono i primi {shown} di {count}. Continua a scrivere per restringere l’elenco.
words: "{count} parole"
words_one: "{count} parola"
characters: "{count} caratteri"
characters_one: "{count} carattere"
count_most: Puoi inserire fino a {amount}.
count_least: Inserisci almeno {amount}.
count_between: Inserisci da {least} a {amount}.
count_exactly: Inserisci {amount}.
count_left: Hai ancora {amount}.
count_over: Hai {amount} di troppo.
count_lacking: Aggiungi almeno {amount}.
count_entered: Hai inserito {amount}.

email_text_attachments: Allegati
email_same_names: Alcuni file hanno lo stesso nome. Sono allegati nell’ordine di questo elenco.
email_admin_link: "Per l’ufficio: apri questo invio (accesso richiesto)"
email_sent_at: Inviato il {time}
email_language: "Lingua usata: {language}"
email_changed_at: Modificato dal mittente il {time}
email_withdrawn_at: Ritirato dal mittente il {time}
email_subject_changed: "Modificato: {subject}"
email_subject_withdrawn: "Ritirato: {subject}"
email_changes: Che cosa è cambiato
email_before: Prima
email_after: Ora
email_answers_changed: Tutte le risposte dopo la modifica
email_answers_withdrawn: Le risposte che non sono più valide
confirmation_changed: Abbiamo ricevuto le tue risposte modificate.
confirmation_withdrawn: Hai ritirato le tue risposte.
confirmation_answers: Le tue risposte
confirmation_reason: Questo indirizzo è stato inserito nel nostro modulo. Se non l’hai inserito tu, puoi ignorare questo messaggio.
email_files_too_large: "Questi file sono troppo grandi per questo messaggio e non sono allegati:"
email_files_refused: "Il server di posta ha rifiutato questi file, che quindi non sono allegati. Potrebbero essere dannosi:"
email_files_kept: Sono conservati fino al {date}. Chi gestisce i moduli li trova in Outbox, come {id}.
email_answers_in_file: Le risposte stesse si trovano in {file}.
email_not_attached: (non allegato)
email_no_pdf: Non è stato possibile creare il PDF di queste risposte, che quindi non è allegato. La causa è nel registro del server.
email_no_reply: Una risposta a questo messaggio non arriva da sola a {address}. Scrivi direttamente a questo indirizzo.
error_link_expired: Questo link è scaduto, oppure il suo file è stato eliminato.
no_answer: (nessuna risposta)

home_title: Moduli
home_empty: Qui non è elencato alcun modulo. Usa l’indirizzo che hai ricevuto.
error_notfound: A questo indirizzo non c’è alcun modulo.
title_notfound: Pagina non trovata
title_refused: Questa richiesta non è stata accettata
title_failed: Qualcosa è andato storto
error_general: L’errore è nostro ed è stato registrato. Riprova più tardi.
error_unavailable: Questo modulo al momento non è disponibile. Riprova più tardi.
error_cross_site: Questo modulo si può inviare solo dalla sua pagina.

reference: Riferimento
private_link: Il tuo link privato
private_link_draft: Conserva questo link per continuare più tardi, da qualsiasi dispositivo. Chi lo conosce può vedere e modificare le tue risposte. La bozza viene eliminata {days} giorni dopo l’ultimo salvataggio.
private_link_sent: Questo link mostra le risposte come le hai inviate. Chi lo conosce può leggerle.
button_copy: Copia
copied: Copiato
button_print: Stampa
form_closed: Questo modulo è chiuso e non accetta più risposte. Grazie per l’interesse.
form_unopened: Questo modulo non è ancora aperto. Accetta risposte dal {time}.
form_full: Tutti i posti sono occupati, quindi il modulo non accetta altre risposte. Grazie per l’interesse.
already_sent: Queste risposte sono già state inviate e non si possono più modificare.
not_sent_copy: Quanto hai inserito qui non è stato inviato. Lo trovi qui sotto, per conservarne una copia.
link_expired: Questo link privato è scaduto, oppure le sue risposte sono state eliminate.
closes_at: Questo modulo accetta risposte fino al {time}.
other_answers: Altre risposte salvate
copy_lacks_version: Il testo del modulo al momento dell’invio non è stato conservato. Le risposte sono mostrate con le domande attuali, che possono essere diverse.

button_pdf: Scarica il PDF
pdf_page: Pagina {page} di {pages}
pdf_saved_at: Ultimo salvataggio il {time}
pdf_draft: Questa è una bozza. Queste risposte non sono state inviate.
pdf_replaced: Queste risposte sono state sostituite da altre più recenti.
pdf_withdrawn: Queste risposte sono state ritirate.
pdf_file_missing: non più sul server
pdf_missing_glyphs: Il server non ha un font per alcuni caratteri. Al loro posto c’è il numero Unicode, tra parentesi quadre. Le risposte salvate sono complete.
pdf_none: A questo indirizzo non ci sono risposte salvate, quindi non c’è un PDF.
pdf_busy: In questo momento si stanno creando molti PDF. Riprova tra un minuto.
pdf_failed: Non è stato possibile creare il PDF. Le risposte sono al sicuro e puoi stamparle dalla loro pagina.

live_preview: Anteprima
live_copy_rich: Copia con formattazione
live_copy_html: Copia come HTML

button_review: Controlla le risposte
button_change: Modifica
review_title: Controlla le tue risposte
review_intro: Se è tutto corretto, invia le risposte con il pulsante in fondo a questa pagina.
sent_before: Hai già inviato questo modulo. Se lo invii di nuovo, sarà un ulteriore invio e il primo resterà valido.
sent_before_editable: Per correggere il primo, apri il suo link privato.
challenge_title: Ancora un passaggio
challenge_wait: Attendi {seconds} secondi, poi invia le risposte con il pulsante qui sotto. Serve a tenere lontano lo spam.
challenge_unmet: Non è ancora stato inviato nulla. Attendi qualche secondo, poi premi il pulsante qui sotto. Serve a tenere lontano lo spam.

private_link_editable: Conserva questo link per vedere, modificare o ritirare le tue risposte. Chiunque lo abbia può fare lo stesso.
button_edit: Modifica le risposte
button_send_changes: Invia le modifiche
button_withdraw: Ritira
edit_intro: Stai modificando risposte già inviate. Le precedenti restano valide finché non invii le modifiche.
edit_cancel: Non modificare nulla
edit_success: Grazie. Ora abbiamo le tue risposte come sono riportate qui sotto.
changed_at: Modificato il {time}
withdraw_question: Vuoi ritirare le tue risposte?
withdraw_consequence: Non saranno più valide e non potrai annullare l’operazione.
withdraw_yes: Sì, ritirale
withdraw_no: No, mantienile
withdraw_failed: Non è stato possibile ritirare le tue risposte. Riprova tra un momento.
withdrawn_at: Hai ritirato queste risposte il {time}. Non sono più valide.
already_sent_editable: Queste risposte sono già state inviate. Per modificarle, riapri il tuo link privato.
already_withdrawn: Queste risposte sono state ritirate e non possono più essere modificate.

access_title: Questo modulo è protetto
access_password: Inserisci la password che hai ricevuto.
access_password_label: Password
access_password_wrong: La password non è corretta. Controlla le maiuscole e riprova.
access_attempts: Ci sono stati troppi tentativi errati. Riprova tra un minuto.
access_invitation: Questo modulo si apre solo con un link personale. Usa il link del tuo invito.
access_invitation_wrong: Questo link è incompleto o è stato ritirato. Apri il link intero o chiedine uno nuovo.
access_link_label: Incolla qui il tuo nuovo link
access_sign_in: Accedi con l’account della tua organizzazione per aprire questo modulo.
access_sign_in_again: La tua sessione è terminata. Accedi di nuovo in una nuova scheda. Poi torna a questa pagina e premi «Continua».
access_wrong_account: Hai effettuato l’accesso come {person}. Questo account non può aprire il modulo.
access_unverified: Il tuo account non ha un indirizzo email confermato, e questo modulo ne richiede uno.
access_other_person: Questo link privato appartiene a un’altra persona.
access_kept: Non è ancora stato inviato né salvato nulla. Le tue risposte restano su questa pagina, quindi non chiuderla.
access_files_lost: "Non è stato possibile conservare questi file. Aggiungili di nuovo dopo: {files}"
access_files_missing: "Non è ancora stato inviato né salvato nulla. Aggiungi di nuovo questi file: {files}"
access_other_guest: Non è ancora stato inviato né salvato nulla. Ora stai compilando questo modulo come {person}. Controlla prima le risposte.
access_upload: Il file non è stato accettato, perché il tuo accesso è scaduto. Apri questo modulo in una nuova scheda per rientrare. Poi aggiungi di nuovo il file qui.
access_download: Questo file appartiene a un modulo protetto. Apri prima il modulo e poi questo file.
access_unchecked: Il server non è riuscito a verificare il tuo accesso. Riprova tra poco.
already_answered: Hai già inviato questo modulo, e si può inviare una sola volta.
button_sign_in: Accedi
button_sign_in_other: Usa un altro account
button_sign_out: Esci
button_try_again: Riprova
signed_in_as: Accesso effettuato come {person}
invited_as: Questo link è per {person}. Le risposte vengono inviate con questo nome.
signed_in_title: Hai effettuato l’accesso
signed_in_return: Chiudi questa scheda e premi «Continua» nella pagina con le tue risposte.
sign_in_failed_title: Non hai effettuato l’accesso
sign_in_failed: L’accesso è stato annullato, ha richiesto troppo tempo o non è riuscito. Per accedere devi consentire i cookie.
sign_in_unreachable: Il servizio di accesso della tua organizzazione al momento non è raggiungibile. Riprova più tardi.
private_link_own_draft: Ritrovi questa bozza ogni volta che accedi, da qualsiasi dispositivo. Viene eliminata {days} giorni dopo l’ultimo salvataggio.
private_link_own_sent: Questo link porta alle tue risposte. Solo tu puoi aprirlo, dopo aver effettuato l’accesso.
email_sender: Inviato da {person}

invitation_subject: "Invito: {title}"
invitation_reminder_subject: "Promemoria: {title}"
invitation_greeting: Ciao {name},
invitation_text: Ti invitiamo a compilare «{title}».
invitation_reminder: Non abbiamo ancora ricevuto le tue risposte a «{title}».
invitation_open: Apri il modulo
invitation_personal: Questo link è solo per te, quindi non condividerlo. Puoi inviare il modulo una sola volta.
