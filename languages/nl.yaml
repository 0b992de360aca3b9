date_format: DD-MM-YYYY
decimal_separator: ","
date_hint: DD-MM-JJJJ
time_hint: UU:MM

error_required: Beantwoord deze vraag.
error_required_choice: Kies een antwoord.
error_required_tick: Vink dit vakje aan om verder te gaan.
error_required_file: Voeg een bestand toe.
error_required_signature: Zet hier uw handtekening.
error_min: Vul {limit} of meer in.
error_max: Vul {limit} of minder in.
error_maxlength: Maak de tekst korter. Het maximale aantal tekens is {limit}.
error_match: Dit antwoord heeft niet de juiste vorm.
error_email: Vul één e-mailadres in, zoals name@example.org.
error_number: Vul een getal in, zoals {example}. Laat eenheden en scheidingstekens voor duizendtallen weg.
error_thousands: Vul een getal in zonder scheidingsteken voor duizendtallen, zoals {whole}. Bedoelt u decimalen, schrijf dan {decimal}.
error_integer: Vul een heel getal in, met alleen cijfers.
error_step: Vul een veelvoud van {limit} in.
error_digits: Gebruik minder cijfers. Het maximum is {limit}.
error_too_few: Kies er minstens {limit}.
error_too_many: Kies er maximaal {limit}.
error_date: Vul een geldige datum in, zoals {example}.
error_time: Vul een geldige tijd in, zoals {example}.
error_datetime: Vul een geldige datum en tijd in, zoals {example}.
error_two_days: Deze datum kan twee verschillende dagen betekenen. Schrijf {one} of {other}.
error_start: Vul {limit} of later in.
error_end: Vul {limit} of eerder in.
error_choice: Deze keuze is niet beschikbaar. Kies een andere.
error_full: Bij ‘{choice}’ zijn geen plaatsen meer vrij. Kies een ander antwoord.
error_too_few_places: "Bij ‘{choice}’ zijn niet genoeg plaatsen voor alles wat u hebt ingevuld. Vrije plaatsen: {limit}."
error_from_link: Dit gegeven komt uit de link die u hebt geopend. Daarin ontbreekt het of klopt het niet.
error_minlength: Maak de tekst langer. Het minimale aantal tekens is {limit}.
error_minwords: Maak de tekst langer. Het minimale aantal woorden is {limit}. U hebt er {count} gebruikt.
error_maxwords: Maak de tekst korter. Het maximale aantal woorden is {limit}. U hebt er {count} gebruikt.
error_iban: Vul een geldig IBAN in. Controleer of er een teken fout is of ontbreekt.
error_luhn: Controleer of er in dit nummer een cijfer fout is of ontbreekt.
error_phone: Vul een telefoonnummer met netnummer in, zoals {example}.
error_url: Vul een webadres in, zoals example.org of https://example.org/page.
error_month: Vul een maand en een jaar in, zoals {example}.
error_rating: Kies een getal van {min} tot en met {max}.
error_tick: Dit antwoord moet waar of onwaar zijn. Vink het vakje aan of laat het leeg.
error_exclusive: Kies óf ‘{choice}’ óf de andere antwoorden.
error_other: Typ uw antwoord in het veld bij ‘{choice}’.
error_other_unchosen: Kies ‘{choice}’ of maak het veld daarbij leeg.
error_search: Kies een antwoord uit de lijst.
error_rows: Verwijder de rijen die te veel zijn. Het maximum is {limit}.
error_fileext: "‘{file}’ is een soort bestand dat u hier niet kunt gebruiken. Toegestaan: {limit}."
error_filesize: ‘{file}’ past er niet bij. De bestanden mogen samen maximaal {limit} groot zijn.
error_file_empty: ‘{file}’ is leeg. Controleer het bestand en voeg het opnieuw toe.
error_rule: Dit past niet bij de andere antwoorden.
error_shape: Dit antwoord heeft een vorm die niet in het veld past.
error_picture: Een handtekening moet een JPEG- of PNG-afbeelding zijn.
error_data_url: De inhoud van een bestand moet een data-URL zijn.
error_file_lost: ‘{file}’ kon niet worden opgeslagen. Voeg het bestand opnieuw toe.
error_file_gone: ‘{file}’ staat niet meer op de server. Voeg het bestand opnieuw toe.
error_pages: bevat fouten
limit_rows: Het maximale aantal rijen is {limit} (limits.cloneRows).
limit_all_rows: Het maximale aantal rijen in het hele formulier is {limit} (limits.cloneRows).
limit_text: Maak de tekst korter. Het maximale aantal tekens is {limit} (limits.textLength).
limit_files: Het maximale aantal bestanden is {limit} (limits.uploadCount).
limit_pending: Er is geen ruimte voor ‘{file}’. Nog niet verzonden bestanden vanaf uw adres mogen samen maximaal {limit} groot zijn (limits.pendingUploads). Verwijder een bestand of probeer het over een uur opnieuw.
limit_all_pending: Er is geen ruimte voor ‘{file}’. Alle nog niet verzonden bestanden op de server mogen samen maximaal {limit} groot zijn (limits.pendingUploads). Gebruik een kleiner bestand of probeer het later opnieuw.

form_valid: Uw antwoorden zijn opgeslagen.
form_invalid: Uw antwoorden zijn opgeslagen, maar sommige moet u nog controleren voordat u ze verzendt.
questions_left: U moet nog {count} vragen beantwoorden.
questions_left_one: U moet nog {count} vraag beantwoorden.
next_prevented: Controleer deze antwoorden voordat u verdergaat.
wizard_ended: Met uw antwoorden is dit de laatste stap. U kunt ze nu verzenden.
link_incomplete: De link die u hebt geopend, is niet volledig. Daarom kunt u dit formulier niet verzenden. Open de hele link of vraag om een nieuwe.
save_prevented: Er is nog niets opgeslagen. Controleer deze antwoorden.
send_prevented: Er is nog niets verzonden. Controleer deze antwoorden.
send_success: Dank u wel. Uw antwoorden zijn verzonden.
send_failed: De server kon uw antwoorden niet opslaan. Ze staan nog op deze pagina. Probeer het zo opnieuw.
send_full: Er is niets verzonden, omdat de laatste plaats al bezet is. Uw antwoorden staan nog op deze pagina. U kunt ze verzenden als er een plaats vrijkomt.
send_nowhere: Er is niets verzonden, omdat dit formulier geen ontvanger heeft voor zulke antwoorden. De fout ligt bij ons en is vastgelegd. Uw antwoorden staan nog op deze pagina.
draft_full: Alle plaatsen zijn op dit moment bezet. U kunt dit formulier alleen verzenden als er een plaats vrijkomt.
offline: U bent offline. Uw antwoorden blijven op deze pagina staan. U kunt ze verzenden zodra u weer online bent.
limit_fields: Het aantal waarden in het verzoek is groter dan {limit}. Daarom is er niets opgeslagen (limits.fields).
limit_body: De antwoorden zijn samen groter dan {limit}. Daarom is er niets opgeslagen (limits.bodySize).
limit_rate: Er kwamen te veel verzoeken vanaf uw adres. Het maximum is {limit} per minuut (limits.postsPerMinute). Wacht een minuut en probeer het opnieuw.
honeypot: Uw browser heeft een verborgen veld ingevuld dat robots tegenhoudt. Er is niets verloren gegaan. Probeer het opnieuw.
key_reused: Deze Idempotency-Key is al gebruikt met andere gegevens.
conflict: U of iemand anders heeft dit formulier opgeslagen nadat deze pagina is geopend. Uw laatste wijzigingen zijn nog niet opgeslagen. Kies welke antwoorden u wilt houden. Sla het formulier daarna opnieuw op of verzend het opnieuw.
conflict_mine: Uw antwoord
conflict_theirs: Het opgeslagen antwoord
conflict_displaced: Door de wijzigingen uit beide versies zijn deze antwoorden verborgen. Ze komen te vervallen.
form_changed: Dit formulier is gewijzigd sinds u het hebt geopend. Lees het opnieuw voordat u het verzendt.
form_changed_unsent: Er is niets verzonden of opgeslagen, omdat dit formulier is gewijzigd sinds u het hebt geopend. Lees het opnieuw, controleer uw antwoorden en probeer het nog een keer.
form_changed_dropped: Het formulier vraagt niet meer naar het volgende, dus dit wordt niet verzonden. Kopieer wat u nog nodig hebt.
form_now_shared: De antwoorden worden nu gedeeld. Iedereen die het adres van het formulier heeft, kan ze zien en wijzigen.
draft_restored: Uw niet-verzonden antwoorden zijn teruggezet.
draft_found: U hebt niet-verzonden antwoorden in deze browser, maar het formulier is intussen opgeslagen of gewijzigd.
draft_unrestored: U hebt niet-verzonden antwoorden in deze browser.
draft_restore: Terugzetten
draft_discard: Weggooien
title_error: Fout

button_save: Opslaan
button_send: Verzenden
button_update: Formulier bijwerken
button_back: Vorige
button_next: Volgende
button_continue: Doorgaan
wizard_progress: Stap {number} van {count}
places_left: nog {count} plaatsen
places_left_one: nog {count} plaats
places_none: vol
button_close: Sluiten
button_clone: Nog een toevoegen
button_clear: Wissen
button_remove: Verwijderen
button_up: "{item} omhoog verplaatsen"
button_down: "{item} omlaag verplaatsen"
button_earlier: "{item} naar voren verplaatsen"
button_later: "{item} naar achteren verplaatsen"
button_calendar: "{label} kiezen"
button_tooltip: Toelichting bij {label}
button_modal: Meer over {label}
button_upload: Bestanden kiezen
button_upload_replace: Meer bestanden toevoegen
update_hint: Sommige vragen hangen af van uw antwoorden. Werk het formulier bij om ze te zien.
language_switch: Taal
optional: niet verplicht
required: verplicht
pages_of: Pagina’s van {label}
scrolling_area: Scrollbaar gebied
new_tab: opent in een nieuw tabblad
upload_info: of sleep ze hierheen
upload_limit: Maximaal {limit}
upload_error: ‘{file}’ kon niet worden geüpload. Controleer uw verbinding en voeg het bestand opnieuw toe.
upload_folder: ‘{file}’ is een map. Voeg de bestanden uit de map toe of maak er één ZIP-bestand van.
upload_unreadable: ‘{file}’ kon niet worden gelezen. Sla een kopie op dit apparaat op en voeg die toe.
upload_done: ‘{file}’ is geüpload.
upload_waiting: De bestanden worden nog geüpload.
uploaded_file: Geüploade bestanden
uploaded_original: Dit bestand openen
label_signature_delete: Wissen
label_signature_replace: Opnieuw ondertekenen
signature_draw: Zet hier uw handtekening
signature_type: Typ uw volledige naam om te ondertekenen
signature_or_type: Of typ uw volledige naam
signature_drawn: Getekende handtekening
signature_typed: "{name} (getypt)"
added: "{item} is toegevoegd."
removed: "{item} is verwijderd."
moved: "{item} is nu nummer {position} van {count}."
previous_month: Vorige maand
next_month: Volgende maand
calendar_failed: De kalender kon niet worden geladen. Typ uw antwoord.
honeypot_label: Laat dit veld leeg
footnotes: Voetnoten
footnote_back: Terug naar de verwijzing
back_to_form: Terug naar het formulier
choice_other: Anders
other_box: "{choice}: uw antwoord"
tick_yes: Ja
tick_no: Nee
rating_of: "{value} van {max}"
month_hint: Bijvoorbeeld {example}
search_prompt: Typ om te zoeken
search_none: Geen resultaten. Controleer de spelling of typ minder letters.
search_found: "Resultaten: {count}. Kies met de pijltjestoetsen."
search_more: U ziet {shown} van de {count} resultaten. Typ verder om te vinden wat u zoekt.
words: "{count} woorden"
words_one: "{count} woord"
characters: "{count} tekens"
characters_one: "{count} teken"
count_most: U kunt maximaal {amount} invullen.
count_least: Vul minstens {amount} in.
count_between: Vul {least} tot {amount} in.
count_exactly: Vul {amount} in.
count_left: U hebt nog {amount} over.
count_over: U hebt {amount} te veel.
count_lacking: Voeg nog minstens {amount} toe.
count_entered: U hebt {amount} ingevuld.

email_text_attachments: Bijlagen
email_same_names: Sommige bestanden hebben dezelfde naam. Ze zijn bijgevoegd in de volgorde van deze lijst.
email_admin_link: "Voor de administratie: deze inzending openen (inloggen nodig)"
email_sent_at: Verzonden op {time}
email_language: "Gebruikte taal: {language}"
email_changed_at: Door de afzender gewijzigd op {time}
email_withdrawn_at: Door de afzender ingetrokken op {time}
email_subject_changed: "Gewijzigd: {subject}"
email_subject_withdrawn: "Ingetrokken: {subject}"
email_changes: Wat er is gewijzigd
email_before: Eerst
email_after: Nu
email_answers_changed: Alle antwoorden zoals ze nu zijn
email_answers_withdrawn: De antwoorden die niet meer gelden
confirmation_changed: Wij hebben uw gewijzigde antwoorden ontvangen.
confirmation_withdrawn: U hebt uw antwoorden ingetrokken.
confirmation_answers: Uw antwoorden
confirmation_reason: Dit adres is ingevuld in ons formulier. Hebt u dat niet gedaan, dan kunt u deze e-mail negeren.
email_files_too_large: "Deze bestanden zijn te groot voor deze e-mail en zijn niet bijgevoegd:"
email_files_refused: "De mailserver heeft deze bestanden geweigerd. Daarom zijn ze niet bijgevoegd. Ze kunnen schadelijk zijn:"
email_files_kept: Ze worden bewaard tot {date}. De beheerder van de formulieren vindt ze in de Outbox, onder {id}.
email_answers_in_file: De antwoorden zelf staan in {file}.
email_not_attached: (niet bijgevoegd)
email_no_pdf: De pdf van deze antwoorden kon niet worden gemaakt en is daarom niet bijgevoegd. De oorzaak staat in het logboek van de server.
email_no_reply: Een antwoord op deze e-mail komt niet vanzelf aan bij {address}. Schrijf rechtstreeks naar dat adres.
error_link_expired: Deze link is verlopen of het bijbehorende bestand is verwijderd.
no_answer: (geen antwoord)

home_title: Formulieren
home_empty: Hier staan geen formulieren. Gebruik het adres dat u hebt gekregen.
error_notfound: Op dit adres staat geen formulier.
title_notfound: Pagina niet gevonden
title_refused: Dit verzoek is niet geaccepteerd
title_failed: Er is iets misgegaan
error_general: De fout ligt bij ons en is vastgelegd. Probeer het later opnieuw.
error_unavailable: Dit formulier is op dit moment niet beschikbaar. Probeer het later opnieuw.
error_cross_site: U kunt dit formulier alleen verzenden vanaf de pagina van het formulier zelf.

reference: Kenmerk
private_link: Uw privélink
private_link_draft: Bewaar deze link om later verder te gaan, op elk apparaat. Iedereen die de link heeft, kan uw antwoorden zien en wijzigen. Het concept wordt {days} dag(en) na de laatste keer opslaan verwijderd.
private_link_sent: Deze link toont uw antwoorden zoals u ze hebt verzonden. Iedereen die de link heeft, kan ze lezen.
button_copy: Kopiëren
copied: Gekopieerd
button_print: Afdrukken
form_closed: Dit formulier is gesloten. U kunt het niet meer invullen. Bedankt voor uw belangstelling.
form_unopened: Dit formulier is nog niet open. U kunt het invullen vanaf {time}.
form_full: Alle plaatsen zijn bezet. Daarom kunt u dit formulier niet meer invullen. Bedankt voor uw belangstelling.
already_sent: Deze antwoorden zijn al verzonden. U kunt ze niet meer wijzigen.
not_sent_copy: Wat u hier hebt ingevuld, is niet verzonden. Het staat hieronder, zodat u een kopie kunt bewaren.
link_expired: Deze privélink is verlopen of de bijbehorende antwoorden zijn verwijderd.
closes_at: U kunt dit formulier verzenden tot {time}.
other_answers: Andere opgeslagen antwoorden
copy_lacks_version: De tekst die dit formulier had toen deze antwoorden werden verzonden, is niet bewaard. De antwoorden staan bij de huidige vragen, die anders kunnen zijn.

button_pdf: Pdf downloaden
pdf_page: Pagina {page} van {pages}
pdf_saved_at: Laatst opgeslagen op {time}
pdf_draft: Dit is een concept. Deze antwoorden zijn niet verzonden.
pdf_replaced: Deze antwoorden zijn vervangen door nieuwere.
pdf_withdrawn: Deze antwoorden zijn ingetrokken.
pdf_file_missing: niet meer op de server
pdf_missing_glyphs: De server heeft voor sommige tekens geen lettertype. Daarvoor in de plaats staat het Unicode-nummer, tussen vierkante haken. De opgeslagen antwoorden zijn volledig.
pdf_none: Op dit adres zijn geen antwoorden opgeslagen. Daarom is er geen pdf.
pdf_busy: Er worden op dit moment veel pdf’s gemaakt. Probeer het over een minuut opnieuw.
pdf_failed: De pdf kon niet worden gemaakt. De antwoorden zijn veilig opgeslagen. U kunt ze afdrukken vanaf de pagina waarop ze staan.

live_preview: Voorbeeld
live_copy_rich: Kopiëren met opmaak
live_copy_html: Kopiëren als HTML

button_review: Antwoorden controleren
button_change: Wijzigen
review_title: Controleer uw antwoorden
review_intro: Klopt alles? Verzend uw antwoorden dan met de knop onderaan deze pagina.
sent_before: U hebt dit formulier al verzonden. Als u het opnieuw verzendt, is dat een extra inzending. De eerste blijft ook gelden.
sent_before_editable: Wilt u de eerste verbeteren, open dan de privélink van die inzending.
challenge_title: Nog één stap
challenge_wait: Wacht {seconds} sec. en verzend uw antwoorden daarna met de knop hieronder. Zo houden we spam tegen.
challenge_unmet: Er is nog niets verzonden. Wacht een paar seconden en druk daarna op de knop hieronder. Zo houden we spam tegen.

private_link_editable: Bewaar deze link om uw antwoorden te bekijken, te wijzigen of in te trekken. Iedereen die de link heeft, kan dat ook.
button_edit: Antwoorden wijzigen
button_send_changes: Wijzigingen verzenden
button_withdraw: Intrekken
edit_intro: U wijzigt antwoorden die u al hebt verzonden. De eerdere antwoorden gelden totdat u uw wijzigingen verzendt.
edit_cancel: Niets wijzigen
edit_success: Dank u wel. Wij hebben uw antwoorden nu zoals ze hieronder staan.
changed_at: Gewijzigd op {time}
withdraw_question: Wilt u uw antwoorden intrekken?
withdraw_consequence: Ze gelden dan niet meer. U kunt dit niet ongedaan maken.
withdraw_yes: Ja, intrekken
withdraw_no: Nee, houden
withdraw_failed: Uw antwoorden konden nu niet worden ingetrokken. Probeer het zo opnieuw.
withdrawn_at: U hebt deze antwoorden op {time} ingetrokken. Ze gelden niet meer.
already_sent_editable: Deze antwoorden zijn al verzonden. Open uw privélink opnieuw om ze te wijzigen.
already_withdrawn: Deze antwoorden zijn ingetrokken. U kunt ze niet meer wijzigen.

access_title: Dit formulier is beveiligd
access_password: Vul het wachtwoord in dat u hebt gekregen.
access_password_label: Wachtwoord
access_password_wrong: Het wachtwoord klopt niet. Controleer de hoofdletters en probeer het opnieuw.
access_attempts: Er waren te veel foute pogingen. Wacht een minuut en probeer het opnieuw.
access_invitation: Dit formulier opent alleen met een persoonlijke link. Gebruik de link in uw uitnodiging.
access_invitation_wrong: Deze link is niet volledig of is ingetrokken. Open de hele link of vraag om een nieuwe.
access_link_label: Plak hier uw nieuwe link
access_sign_in: Log in met het account van uw organisatie om dit formulier te openen.
access_sign_in_again: U bent niet meer ingelogd. Log opnieuw in via een nieuw tabblad. Kom daarna terug naar deze pagina en druk op ‘Doorgaan’.
access_wrong_account: U bent ingelogd als {person}. Dat account heeft geen toegang tot dit formulier.
access_unverified: Uw account heeft geen bevestigd e-mailadres. Dat is nodig voor dit formulier.
access_other_person: Deze privélink is van iemand anders.
access_kept: Er is nog niets verzonden of opgeslagen. Uw antwoorden blijven op deze pagina staan. Sluit de pagina dus niet.
access_files_lost: "Deze bestanden konden niet worden bewaard. Voeg ze straks opnieuw toe: {files}"
access_files_missing: "Er is nog niets verzonden of opgeslagen. Voeg deze bestanden opnieuw toe: {files}"
access_other_guest: Er is nog niets verzonden of opgeslagen. U vult dit formulier nu in als {person}. Controleer eerst de antwoorden.
access_upload: Het bestand is niet geaccepteerd, omdat uw toegang is verlopen. Open dit formulier in een nieuw tabblad om weer toegang te krijgen. Voeg het bestand daarna hier opnieuw toe.
access_download: Dit bestand hoort bij een beveiligd formulier. Open eerst het formulier en daarna dit bestand.
access_unchecked: De server kon uw toegang nu niet controleren. Probeer het zo opnieuw.
already_answered: U hebt dit formulier al verzonden. Dat kan maar één keer.
button_sign_in: Inloggen
button_sign_in_other: Ander account gebruiken
button_sign_out: Uitloggen
button_try_again: Opnieuw proberen
signed_in_as: Ingelogd als {person}
invited_as: Deze link is voor {person}. De antwoorden worden onder die naam verstuurd.
signed_in_title: U bent ingelogd
signed_in_return: Sluit dit tabblad en druk op ‘Doorgaan’ op de pagina met uw antwoorden.
sign_in_failed_title: U bent niet ingelogd
sign_in_failed: Het inloggen is geannuleerd, duurde te lang of is mislukt. Om in te loggen moet u cookies toestaan.
sign_in_unreachable: Inloggen bij uw organisatie is op dit moment niet mogelijk. Probeer het later opnieuw.
private_link_own_draft: U vindt dit concept terug zodra u inlogt, op elk apparaat. Het wordt {days} dag(en) na de laatste keer opslaan verwijderd.
private_link_own_sent: Deze link leidt naar uw antwoorden. Alleen u kunt de link openen, nadat u bent ingelogd.
email_sender: Verzonden door {person}

invitation_subject: "Uitnodiging: {title}"
invitation_reminder_subject: "Herinnering: {title}"
invitation_greeting: Beste {name},
invitation_text: We nodigen u uit om ‘{title}’ in te vullen.
invitation_reminder: We hebben uw antwoorden op ‘{title}’ nog niet ontvangen.
invitation_open: Formulier openen
invitation_personal: Deze link is alleen voor u. Geef de link dus niet door. U kunt het formulier één keer verzenden.
