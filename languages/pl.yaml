date_format: DD.MM.YYYY
decimal_separator: ","
date_hint: DD.MM.RRRR
time_hint: GG:MM

error_required: Podaj odpowiedź.
error_required_choice: Wybierz odpowiedź.
error_required_tick: Zaznacz to pole, aby przejść dalej.
error_required_file: Dodaj plik.
error_required_signature: Podpisz się tutaj.
error_min: Wpisz liczbę nie mniejszą niż {limit}.
error_max: Wpisz liczbę nie większą niż {limit}.
error_maxlength: "Skróć tekst. Maksymalna liczba znaków: {limit}."
error_match: Wpisz odpowiedź w wymaganym formacie.
error_email: Wpisz jeden adres e-mail, na przykład name@example.org.
error_number: Wpisz liczbę, na przykład {example}. Pomiń jednostki i separatory tysięcy.
error_thousands: Wpisz liczbę bez separatora tysięcy, na przykład {whole}. Jeśli chodzi o ułamek dziesiętny, wpisz {decimal}.
error_integer: Wpisz liczbę całkowitą, używając tylko cyfr.
error_step: Wpisz wielokrotność liczby {limit}.
error_digits: "Wpisz mniej cyfr. Maksymalna liczba cyfr: {limit}."
error_too_few: Wybierz co najmniej {limit}.
error_too_many: Wybierz nie więcej niż {limit}.
error_date: Wpisz poprawną datę, na przykład {example}.
error_time: Wpisz poprawną godzinę, na przykład {example}.
error_datetime: Wpisz poprawną datę i godzinę, na przykład {example}.
error_two_days: Ta data może oznaczać dwa różne dni. Wpisz {one} lub {other}.
error_start: Podaj termin nie wcześniejszy niż {limit}.
error_end: Podaj termin nie późniejszy niż {limit}.
error_choice: Ta odpowiedź jest niedostępna. Wybierz inną.
error_full: "„{choice}”: nie ma już wolnych miejsc. Wybierz inną odpowiedź."
error_too_few_places: "„{choice}”: nie wystarczy miejsc dla wszystkich Twoich wpisów. Liczba wolnych miejsc: {limit}."
error_from_link: Ta informacja pochodzi z otwartego przez Ciebie linku. Brakuje jej w nim lub jest błędna.
error_minlength: "Wydłuż tekst. Minimalna liczba znaków: {limit}."
error_minwords: "Wydłuż tekst. Minimalna liczba słów: {limit}. Wpisano: {count}."
error_maxwords: "Skróć tekst. Maksymalna liczba słów: {limit}. Wpisano: {count}."
error_iban: Wpisz poprawny numer IBAN. Sprawdź, czy wszystkie znaki się zgadzają i żadnego nie brakuje.
error_luhn: Sprawdź, czy wszystkie cyfry tego numeru się zgadzają i żadnej nie brakuje.
error_phone: Wpisz numer telefonu z numerem kierunkowym, na przykład {example}.
error_url: Wpisz adres strony internetowej, na przykład example.org lub https://example.org/page.
error_month: Wpisz miesiąc i rok, na przykład {example}.
error_rating: Wybierz liczbę od {min} do {max}.
error_tick: Ta odpowiedź musi mieć wartość true lub false. Zaznacz pole lub zostaw je puste.
error_exclusive: Wybierz albo „{choice}”, albo pozostałe odpowiedzi.
error_other: Wpisz swoją odpowiedź w polu przy „{choice}”.
error_other_unchosen: Wybierz „{choice}” lub wyczyść pole przy tej odpowiedzi.
error_search: Wybierz odpowiedź z listy.
error_rows: "Usuń część wpisów. Maksymalna liczba wpisów: {limit}."
error_fileext: "Plik „{file}” ma niedozwolony typ. Dozwolone typy: {limit}."
error_filesize: Plik „{file}” się nie mieści. Pliki mogą zajmować łącznie {limit}.
error_file_empty: Plik „{file}” jest pusty. Sprawdź go i dodaj ponownie.
error_rule: Ta odpowiedź nie pasuje do pozostałych.
error_shape: Ta odpowiedź ma postać, której to pole nie obsługuje.
error_picture: Podpis musi być obrazem JPEG lub PNG.
error_data_url: Zawartość pliku musi mieć postać data URL.
error_file_lost: Nie udało się zapisać pliku „{file}”. Dodaj go ponownie.
error_file_gone: Pliku „{file}” nie ma już na serwerze. Dodaj go ponownie.
error_pages: zawiera błędy
limit_rows: "Maksymalna liczba wpisów: {limit} (limits.cloneRows)."
limit_all_rows: "Maksymalna liczba wpisów w całym formularzu: {limit} (limits.cloneRows)."
limit_text: "Skróć tekst. Maksymalna liczba znaków: {limit} (limits.textLength)."
limit_files: "Maksymalna liczba plików: {limit} (limits.uploadCount)."
limit_pending: Brak miejsca na plik „{file}”. Niewysłane jeszcze pliki z Twojego adresu mogą zajmować {limit} (limits.pendingUploads). Usuń jakiś plik lub spróbuj ponownie za godzinę.
limit_all_pending: Brak miejsca na plik „{file}”. Wszystkie niewysłane jeszcze pliki na serwerze mogą zajmować {limit} (limits.pendingUploads). Dodaj mniejszy plik lub spróbuj ponownie później.

form_valid: Twoje odpowiedzi zostały zapisane.
form_invalid: Twoje odpowiedzi zostały zapisane, ale niektóre trzeba sprawdzić przed wysłaniem.
questions_left: "Pytania bez odpowiedzi: {count}."
questions_left_one: Zostało {count} pytanie bez odpowiedzi.
questions_left_few: Zostały {count} pytania bez odpowiedzi.
questions_left_many: Zostało {count} pytań bez odpowiedzi.
next_prevented: Sprawdź te odpowiedzi, zanim przejdziesz dalej.
wizard_ended: Przy Twoich odpowiedziach to już ostatni krok. Możesz je teraz wysłać.
link_incomplete: Otwarty przez Ciebie link jest niepełny, więc nie można wysłać tego formularza. Otwórz cały link lub poproś o nowy.
save_prevented: Nic jeszcze nie zapisano. Sprawdź te odpowiedzi.
send_prevented: Nic jeszcze nie wysłano. Sprawdź te odpowiedzi.
send_success: Dziękujemy. Twoje odpowiedzi zostały wysłane.
send_failed: Serwer nie mógł zapisać Twoich odpowiedzi. Są nadal na tej stronie, więc spróbuj ponownie za chwilę.
send_full: Nic nie wysłano, ponieważ ostatnie miejsce zostało zajęte. Twoje odpowiedzi są nadal na tej stronie. Możesz je wysłać, jeśli zwolni się miejsce.
send_nowhere: Nic nie wysłano, ponieważ w formularzu nie wskazano odbiorcy takich odpowiedzi. Błąd jest po naszej stronie i został zarejestrowany. Twoje odpowiedzi są nadal na tej stronie.
draft_full: Wszystkie miejsca są teraz zajęte. Ten formularz można będzie wysłać tylko wtedy, gdy któreś się zwolni.
offline: Nie masz połączenia z internetem. Twoje odpowiedzi pozostaną na tej stronie. Możesz je wysłać, gdy połączenie wróci.
limit_fields: "Żądanie zawiera za dużo wartości, więc nic nie zapisano. Maksymalna liczba wartości: {limit} (limits.fields)."
limit_body: Odpowiedzi zajmują więcej niż {limit}, więc nic nie zapisano (limits.bodySize).
limit_rate: Liczba żądań z Twojego adresu w ciągu minuty przekroczyła {limit} (limits.postsPerMinute). Odczekaj minutę i spróbuj ponownie.
honeypot: Twoja przeglądarka wypełniła ukryte pole, które chroni przed robotami. Nic nie przepadło. Spróbuj ponownie.
key_reused: Ten Idempotency-Key został już użyty z innymi danymi.
conflict: Po otwarciu tej strony formularz został zapisany przez Ciebie lub kogoś innego. Twoje ostatnie zmiany nie są jeszcze zapisane. Wybierz, które odpowiedzi zachować, a potem ponownie zapisz lub wyślij formularz.
conflict_mine: Twoja odpowiedź
conflict_theirs: Zapisana odpowiedź
conflict_displaced: Po połączeniu zmian z obu wersji te odpowiedzi są ukryte i zostaną usunięte.
form_changed: Ten formularz zmienił się od chwili otwarcia. Przeczytaj go ponownie przed wysłaniem.
form_changed_unsent: Nic nie wysłano ani nie zapisano, ponieważ ten formularz zmienił się od chwili otwarcia. Przeczytaj go jeszcze raz, sprawdź odpowiedzi i spróbuj ponownie.
form_changed_dropped: Formularz nie pyta już o poniższe informacje, więc nie zostaną one wysłane. Skopiuj to, czego jeszcze potrzebujesz.
form_now_shared: Odpowiedzi w tym formularzu są teraz wspólne. Każdy, kto ma jego adres, może je zobaczyć i zmienić.
draft_restored: Przywrócono Twoje niewysłane odpowiedzi.
draft_found: Masz w tej przeglądarce niewysłane odpowiedzi, ale formularz został w międzyczasie zapisany lub zmieniony.
draft_unrestored: Masz w tej przeglądarce niewysłane odpowiedzi.
draft_restore: Przywróć je
draft_discard: Odrzuć je
title_error: Błąd

button_save: Zapisz
button_send: Wyślij
button_update: Zaktualizuj formularz
button_back: Wstecz
button_next: Dalej
button_continue: Kontynuuj
wizard_progress: Krok {number} z {count}
places_left: "wolne miejsca: {count}"
places_left_one: zostało {count} miejsce
places_left_few: zostały {count} miejsca
places_left_many: zostało {count} miejsc
places_none: brak miejsc
button_close: Zamknij
button_clone: Dodaj kolejny wpis
button_clear: Wyczyść
button_remove: Usuń
button_up: "Przenieś wyżej: {item}"
button_down: "Przenieś niżej: {item}"
button_earlier: "Przenieś w stronę początku: {item}"
button_later: "Przenieś w stronę końca: {item}"
button_calendar: "Wybierz: {label}"
button_tooltip: "Podpowiedź: {label}"
button_modal: "Więcej informacji: {label}"
button_upload: Wybierz pliki
button_upload_replace: Dodaj więcej plików
update_hint: Niektóre pytania zależą od Twoich odpowiedzi. Zaktualizuj formularz, aby je zobaczyć.
language_switch: Język
optional: opcjonalne
required: wymagane
pages_of: "Strony: {label}"
scrolling_area: Obszar przewijany
new_tab: otwiera się w nowej karcie
upload_info: lub przeciągnij je tutaj
upload_limit: Maksymalnie {limit}
upload_error: Nie udało się przesłać pliku „{file}”. Sprawdź połączenie i dodaj plik ponownie.
upload_folder: „{file}” to folder. Dodaj pliki, które w nim są, lub spakuj go do jednego pliku ZIP.
upload_unreadable: Nie udało się odczytać pliku „{file}”. Zapisz kopię na tym urządzeniu i dodaj ją.
upload_done: Przesłano plik „{file}”.
upload_waiting: Trwa przesyłanie plików.
uploaded_file: Przesłane pliki
uploaded_original: Otwórz ten plik
label_signature_delete: Wyczyść
label_signature_replace: Podpisz się ponownie
signature_draw: Podpisz się tutaj
signature_type: Wpisz imię i nazwisko jako podpis
signature_or_type: Lub wpisz imię i nazwisko
signature_drawn: Podpis odręczny
signature_typed: "{name} (wpisano na klawiaturze)"
added: "Dodano: {item}."
removed: "Usunięto: {item}."
moved: "{item}: teraz na pozycji {position} z {count}."
previous_month: Poprzedni miesiąc
next_month: Następny miesiąc
calendar_failed: Nie udało się wczytać kalendarza. Wpisz odpowiedź ręcznie.
honeypot_label: Zostaw to pole puste
footnotes: Przypisy
footnote_back: Wróć do odsyłacza
back_to_form: Wróć do formularza
choice_other: Inne
other_box: "{choice}: Twoja odpowiedź"
tick_yes: Tak
tick_no: Nie
rating_of: "{value} z {max}"
month_hint: Na przykład {example}
search_prompt: Wpisz, aby wyszukać
search_none: Brak wyników. Sprawdź pisownię lub wpisz mniej znaków.
search_found: "Liczba wyników: {count}. Wybierz za pomocą klawiszy strzałek."
search_more: "Pokazane wyniki: {shown} z {count}. Wpisz więcej znaków, aby zawęzić listę."
words: "{count} słowa"
words_one: "{count} słowo"
words_few: "{count} słowa"
words_many: "{count} słów"
characters: "{count} znaku"
characters_one: "{count} znak"
characters_few: "{count} znaki"
characters_many: "{count} znaków"
count_most: Możesz wpisać maksymalnie {amount}.
count_least: Wpisz co najmniej {amount}.
count_between: Wpisz {least}–{amount}.
count_exactly: Wpisz dokładnie {amount}.
count_left: Możesz wpisać jeszcze {amount}.
count_over: Masz o {amount} za dużo.
count_lacking: Dopisz co najmniej {amount}.
count_entered: Wpisano {amount}.

email_text_attachments: Załączniki
email_same_names: Niektóre pliki mają tę samą nazwę. Załączono je w kolejności z tej listy.
email_admin_link: "Dla biura: otwórz to zgłoszenie (wymaga zalogowania)"
email_sent_at: Wysłano {time}
email_language: "Użyty język: {language}"
email_changed_at: Zmienione przez nadawcę {time}
email_withdrawn_at: Wycofane przez nadawcę {time}
email_subject_changed: "Zmieniono: {subject}"
email_subject_withdrawn: "Wycofano: {subject}"
email_changes: Co się zmieniło
email_before: Wcześniej
email_after: Teraz
email_answers_changed: Wszystkie odpowiedzi po zmianie
email_answers_withdrawn: Odpowiedzi, które nie są już ważne
confirmation_changed: Otrzymaliśmy Twoje zmienione odpowiedzi.
confirmation_withdrawn: Twoje odpowiedzi zostały wycofane.
confirmation_answers: Twoje odpowiedzi
confirmation_reason: Ten adres podano w naszym formularzu. Jeśli zrobił to ktoś inny, możesz zignorować tę wiadomość.
email_files_too_large: "Te pliki są za duże, więc nie załączono ich do tej wiadomości:"
email_files_refused: "Serwer pocztowy odrzucił te pliki, więc ich nie załączono. Mogą być szkodliwe:"
email_files_kept: Będą przechowywane do {date}. Osoba zarządzająca formularzami znajdzie je w sekcji „Outbox” jako {id}.
email_answers_in_file: Same odpowiedzi są w pliku {file}.
email_not_attached: (nie załączono)
email_no_pdf: Nie udało się utworzyć pliku PDF z tymi odpowiedziami, więc go nie załączono. Przyczyna jest podana w dzienniku serwera.
email_no_reply: Odpowiedź na tę wiadomość nie trafi automatycznie na adres {address}. Napisz bezpośrednio na ten adres.
error_link_expired: Ten link wygasł lub plik, do którego prowadził, został usunięty.
no_answer: (brak odpowiedzi)

home_title: Formularze
home_empty: Na tej liście nie ma formularzy. Użyj otrzymanego adresu.
error_notfound: Pod tym adresem nie ma formularza.
title_notfound: Nie znaleziono strony
title_refused: To żądanie nie zostało przyjęte
title_failed: Coś poszło nie tak
error_general: Błąd jest po naszej stronie i został zarejestrowany. Spróbuj ponownie później.
error_unavailable: Ten formularz jest teraz niedostępny. Spróbuj ponownie później.
error_cross_site: Ten formularz można wysłać tylko z jego własnej strony.

reference: Numer zgłoszenia
private_link: Twój prywatny link
private_link_draft: "Zachowaj ten link, aby dokończyć później na dowolnym urządzeniu. Każdy, kto go ma, może zobaczyć i zmienić Twoje odpowiedzi. Liczba dni od ostatniego zapisu do usunięcia wersji roboczej: {days}."
private_link_sent: Ten link pokazuje Twoje odpowiedzi tak, jak zostały wysłane. Każdy, kto go ma, może je przeczytać.
button_copy: Kopiuj
copied: Skopiowano
button_print: Drukuj
form_closed: Ten formularz jest zamknięty i nie przyjmuje już odpowiedzi. Dziękujemy za zainteresowanie.
form_unopened: Ten formularz nie jest jeszcze otwarty. Odpowiedzi można wysyłać od {time}.
form_full: Wszystkie miejsca są zajęte, więc ten formularz nie przyjmuje już odpowiedzi. Dziękujemy za zainteresowanie.
already_sent: Te odpowiedzi zostały już wysłane i nie można ich zmienić.
not_sent_copy: Wpisane tu odpowiedzi nie zostały wysłane. Pokazujemy je poniżej, aby można było zachować ich kopię.
link_expired: Ten prywatny link wygasł lub odpowiedzi, do których prowadził, zostały usunięte.
closes_at: Odpowiedzi można wysyłać do {time}.
other_answers: Inne zapisane odpowiedzi
copy_lacks_version: Nie zachowano treści formularza z chwili wysłania tych odpowiedzi. Pokazujemy je z obecnymi pytaniami, które mogą być inne.

button_pdf: Pobierz PDF
pdf_page: Strona {page} z {pages}
pdf_saved_at: Ostatnio zapisano {time}
pdf_draft: To wersja robocza. Te odpowiedzi nie zostały wysłane.
pdf_replaced: Te odpowiedzi zostały zastąpione nowszymi.
pdf_withdrawn: Te odpowiedzi zostały wycofane.
pdf_file_missing: pliku nie ma już na serwerze
pdf_missing_glyphs: Serwer nie ma czcionki dla niektórych znaków. Zamiast każdego z nich podano jego numer Unicode w nawiasach kwadratowych. Zapisane odpowiedzi są kompletne.
pdf_none: Pod tym adresem nie ma zapisanych odpowiedzi, więc nie ma też pliku PDF.
pdf_busy: Tworzymy teraz wiele plików PDF. Spróbuj ponownie za minutę.
pdf_failed: Nie udało się utworzyć pliku PDF. Odpowiedzi są bezpieczne. Możesz je wydrukować ze strony, na której się znajdują.

live_preview: Podgląd
live_copy_rich: Kopiuj z formatowaniem
live_copy_html: Kopiuj jako HTML

button_review: Sprawdź odpowiedzi
button_change: Zmień
review_title: Sprawdź swoje odpowiedzi
review_intro: Jeśli wszystko się zgadza, wyślij odpowiedzi przyciskiem na końcu tej strony.
sent_before: Ten formularz został już przez Ciebie wysłany. Jeśli wyślesz go ponownie, powstanie kolejne zgłoszenie, a pierwsze nadal będzie ważne.
sent_before_editable: Aby poprawić pierwsze zgłoszenie, otwórz jego prywatny link.
challenge_title: Jeszcze jeden krok
challenge_wait: Odczekaj {seconds} s, a potem wyślij odpowiedzi przyciskiem poniżej. To ochrona przed spamem.
challenge_unmet: Nic jeszcze nie wysłano. Odczekaj kilka sekund, a potem naciśnij przycisk poniżej. To ochrona przed spamem.

private_link_editable: Zachowaj ten link, aby zobaczyć, zmienić lub wycofać swoje odpowiedzi. Każdy, kto go ma, może zrobić to samo.
button_edit: Zmień odpowiedzi
button_send_changes: Wyślij zmiany
button_withdraw: Wycofaj
edit_intro: Zmieniasz odpowiedzi, które zostały już wysłane. Dotychczasowe są ważne, dopóki nie wyślesz zmian.
edit_cancel: Zostaw bez zmian
edit_success: Dziękujemy. Mamy teraz Twoje odpowiedzi w takiej postaci, jak widać poniżej.
changed_at: Zmieniono {time}
withdraw_question: Czy chcesz wycofać swoje odpowiedzi?
withdraw_consequence: Przestaną być ważne. Tego nie można cofnąć.
withdraw_yes: Tak, wycofaj je
withdraw_no: Nie, zachowaj je
withdraw_failed: Nie udało się teraz wycofać Twoich odpowiedzi. Spróbuj ponownie za chwilę.
withdrawn_at: Te odpowiedzi zostały przez Ciebie wycofane {time}. Nie są już ważne.
already_sent_editable: Te odpowiedzi zostały już wysłane. Aby je zmienić, otwórz ponownie swój prywatny link.
already_withdrawn: Te odpowiedzi zostały wycofane i nie można ich już zmienić.

access_title: Ten formularz jest chroniony
access_password: Wpisz otrzymane hasło.
access_password_label: Hasło
access_password_wrong: Hasło jest nieprawidłowe. Sprawdź wielkość liter i spróbuj ponownie.
access_attempts: Było zbyt wiele nieudanych prób. Odczekaj minutę i spróbuj ponownie.
access_invitation: Ten formularz można otworzyć tylko przez osobisty link. Użyj linku z zaproszenia.
access_invitation_wrong: Ten link jest niepełny lub został wycofany. Otwórz cały link lub poproś o nowy.
access_link_label: Wklej tutaj swój nowy link
access_sign_in: Aby otworzyć ten formularz, zaloguj się na konto w swojej organizacji.
access_sign_in_again: Twoja sesja wygasła. Zaloguj się ponownie w nowej karcie. Potem wróć na tę stronę i naciśnij „Kontynuuj”.
access_wrong_account: Zalogowano jako {person}. To konto nie ma dostępu do tego formularza.
access_unverified: Twoje konto nie ma potwierdzonego adresu e-mail, a ten formularz go wymaga.
access_other_person: Ten prywatny link należy do innej osoby.
access_kept: Nic jeszcze nie wysłano ani nie zapisano. Twoje odpowiedzi są nadal na tej stronie, więc jej nie zamykaj.
access_files_lost: "Nie udało się zachować tych plików, więc dodaj je potem ponownie: {files}"
access_files_missing: "Nic jeszcze nie wysłano ani nie zapisano. Dodaj ponownie te pliki: {files}"
access_other_guest: Nic jeszcze nie wysłano ani nie zapisano. Wypełniasz teraz ten formularz jako {person}. Najpierw sprawdź odpowiedzi.
access_upload: Plik nie został przyjęty, ponieważ Twój dostęp wygasł. Otwórz ten formularz w nowej karcie, aby odzyskać dostęp. Potem dodaj plik tutaj ponownie.
access_download: Ten plik należy do chronionego formularza. Najpierw otwórz formularz, a potem ten plik.
access_unchecked: Serwer nie mógł teraz sprawdzić Twojego dostępu. Spróbuj ponownie za chwilę.
already_answered: Ten formularz został już przez Ciebie wysłany, a można go wysłać tylko raz.
button_sign_in: Zaloguj się
button_sign_in_other: Użyj innego konta
button_sign_out: Wyloguj się
button_try_again: Spróbuj ponownie
signed_in_as: Zalogowano jako {person}
invited_as: "Odbiorca tego linku: {person}. Odpowiedzi są wysyłane w imieniu tej osoby."
signed_in_title: Zalogowano
signed_in_return: Zamknij tę kartę i naciśnij „Kontynuuj” na stronie ze swoimi odpowiedziami.
sign_in_failed_title: Nie zalogowano
sign_in_failed: Logowanie zostało anulowane, trwało zbyt długo lub się nie powiodło. Aby się zalogować, trzeba zezwolić na pliki cookie.
sign_in_unreachable: Logowanie w Twojej organizacji jest teraz niedostępne. Spróbuj ponownie później.
private_link_own_draft: "Tę wersję roboczą znajdziesz po każdym zalogowaniu, na dowolnym urządzeniu. Liczba dni od ostatniego zapisu do jej usunięcia: {days}."
private_link_own_sent: Ten link prowadzi do Twoich odpowiedzi. Tylko Ty możesz go otworzyć, po zalogowaniu.
email_sender: "Wysłane przez: {person}"

invitation_subject: "Zaproszenie: {title}"
invitation_reminder_subject: "Przypomnienie: {title}"
invitation_greeting: Dzień dobry, {name}!
invitation_text: Zapraszamy do wypełnienia formularza „{title}”.
invitation_reminder: Nie mamy jeszcze Twoich odpowiedzi w formularzu „{title}”.
invitation_open: Otwórz formularz
invitation_personal: Ten link jest tylko dla Ciebie, więc nie przekazuj go dalej. Formularz możesz wysłać tylko raz.
