# How dates and decimals are written and typed
date_format: YYYY-MM-DD
decimal_separator: "."
date_hint: YYYY-MM-DD
time_hint: HH:MM

# Beside a field
error_required: This needs an answer.
error_required_choice: Choose an answer.
error_required_tick: Tick this box to continue.
error_required_file: Add a file.
error_required_signature: Sign here.
error_min: Enter {limit} or more.
error_max: Enter {limit} or less.
error_maxlength: Use {limit} characters or fewer.
error_match: This is not in the expected format.
error_email: Enter one email address, like name@example.org.
error_number: Enter a number, like {example}. Leave out units and thousands separators.
error_thousands: Enter a number without a thousands separator, like {whole}. If you mean decimals, write {decimal}.
error_integer: Enter a whole number, with digits only.
error_step: Enter a multiple of {limit}.
error_digits: Use {limit} digits or fewer.
error_too_few: Choose at least {limit}.
error_too_many: Choose no more than {limit}.
error_date: Enter a real date, like {example}.
error_time: Enter a real time, like {example}.
error_datetime: Enter a real date and time, like {example}.
error_two_days: This date could be two different days. Write {one} or {other}.
error_start: This must be {limit} or later.
error_end: This must be {limit} or earlier.
error_choice: This choice is not on offer. Choose another.
error_full: “{choice}” has no places left. Choose another answer.
error_too_few_places: “{choice}” does not have enough places for all your entries. It has {limit} left.
error_from_link: This comes from the link that you opened, and is missing or wrong there.
error_minlength: Use {limit} characters or more.
error_minwords: Use {limit} words or more. You have used {count}.
error_maxwords: Use {limit} words or fewer. You have used {count}.
error_iban: Enter a real IBAN. Check it for a wrong or missing character.
error_luhn: Check this number for a wrong or missing digit.
error_phone: Enter a phone number with its area code, like {example}.
error_url: Enter a web address, like example.org or https://example.org/page.
error_month: Enter a month and a year, like {example}.
error_rating: Choose a number from {min} to {max}.
error_tick: This answer must be true or false. Tick the box, or leave it empty.
error_exclusive: Choose either “{choice}” or the other answers.
error_other: Type your answer into the box for “{choice}”.
error_other_unchosen: Choose “{choice}”, or empty its box.
error_search: Choose an answer from the list.
error_rows: Keep {limit} rows at most.
error_fileext: "“{file}” is not a kind of file that can be used here. Allowed: {limit}."
error_filesize: “{file}” does not fit. The files may take {limit} together.
error_file_empty: “{file}” is empty. Check the file, and add it again.
error_rule: This does not fit with the other answers.
error_shape: This answer has a shape that the field cannot hold.
error_picture: A signature must be a JPEG or PNG picture.
error_data_url: The content of a file must be a data URL.
error_file_lost: “{file}” could not be stored. Add it again.
error_file_gone: “{file}” is no longer on the server. Add it again.
error_pages: has errors
limit_rows: Only {limit} rows can be taken (limits.cloneRows).
limit_all_rows: The whole form can take only {limit} rows (limits.cloneRows).
limit_text: Use {limit} characters or fewer (limits.textLength).
limit_files: Only {limit} files can be taken (limits.uploadCount).
limit_pending: There is no room for “{file}”. Files from your address that are not sent yet may take {limit} (limits.pendingUploads). Remove a file, or try again in an hour.
limit_all_pending: There is no room for “{file}”. All files on the server that are not sent yet may take {limit} (limits.pendingUploads). Use a smaller file, or try again later.

# Above the form
form_valid: Your answers are saved.
form_invalid: Your answers are saved, but some need attention before you send.
questions_left: "{count} questions are left to answer."
questions_left_one: "{count} question is left to answer."
next_prevented: Please check these answers before you go on.
wizard_ended: With your answers, this is the last step. You can send them now.
link_incomplete: The link that you opened is incomplete, so this form cannot be sent. Open the whole link, or ask for a new one.
save_prevented: Nothing was saved yet. Please check these answers.
send_prevented: Nothing was sent yet. Please check these answers.
send_success: Thank you. Your answers have been sent.
send_failed: The server could not store your answers. They are still on this page, so please try again in a moment.
send_full: Nothing was sent, because the last place has been taken. Your answers are still on this page, and you can send them if a place becomes free.
send_nowhere: Nothing was sent, because this form names nobody to receive such answers. The fault is ours, and it has been logged. Your answers are still on this page.
draft_full: All places are taken at the moment, so you can send this form only if one becomes free.
offline: You are offline. Your answers stay on this page, and you can send them once you are back online.
limit_fields: The request has more than {limit} values, so nothing was stored (limits.fields).
limit_body: The answers take more than {limit}, so nothing was stored (limits.bodySize).
limit_rate: More than {limit} requests came from your address within a minute (limits.postsPerMinute). Wait a minute and try again.
honeypot: Your browser filled in a hidden field that keeps robots out. Nothing is lost, so please try again.
key_reused: This Idempotency-Key was already used with other data.
conflict: This form has been saved since this page was opened, by you or by someone else. Your latest changes are not stored yet. Choose which answers to keep, then save or send again.
conflict_mine: Your answer
conflict_theirs: The saved answer
conflict_displaced: With both sets of changes, these answers are hidden and will be dropped.
form_changed: This form has changed since you opened it. Please read it again before you send it.
form_changed_unsent: Nothing was sent or saved, because this form has changed since you opened it. Please read it again, check your answers, and try once more.
form_changed_dropped: The form no longer asks for the following, so it will not be sent. Copy anything that you still need.
form_now_shared: Its answers are now shared, so everyone who has its address can see and change them.
draft_restored: Your unsent answers were restored.
draft_found: You have unsent answers in this browser, but the form has been saved since, or has changed.
draft_unrestored: You have unsent answers in this browser.
draft_restore: Restore them
draft_discard: Discard them
title_error: Error

# Controls
button_save: Save
button_send: Send
button_update: Update the form
button_back: Back
button_next: Next
button_continue: Continue
wizard_progress: Step {number} of {count}
places_left: "{count} places left"
places_left_one: "{count} place left"
places_none: full
button_close: Close
button_clone: Add another
button_clear: Clear
button_remove: Remove
button_up: Move {item} up
button_down: Move {item} down
button_earlier: Move {item} earlier
button_later: Move {item} later
button_calendar: Pick {label}
button_tooltip: Hint for {label}
button_modal: More about {label}
button_upload: Choose files
button_upload_replace: Add more files
update_hint: Some questions depend on your answers. Update the form to see them.
language_switch: Language
optional: optional
required: required
pages_of: Pages of {label}
scrolling_area: Scrolling area
new_tab: opens in a new tab
upload_info: or drop them here
upload_limit: Up to {limit}
upload_error: “{file}” could not be uploaded. Check your connection and add it again.
upload_folder: “{file}” is a folder. Add the files that are in it, or make one ZIP file of it.
upload_unreadable: “{file}” could not be read. Save a copy on this device, and add that.
upload_done: “{file}” is uploaded.
upload_waiting: Waiting for the uploads to finish.
uploaded_file: Uploaded files
uploaded_original: Open this file
label_signature_delete: Clear
label_signature_replace: Sign again
signature_draw: Sign here
signature_type: Type your full name to sign
signature_or_type: Or type your full name
signature_drawn: Drawn signature
signature_typed: "{name} (typed)"
added: "{item} was added."
removed: "{item} was removed."
moved: "{item} is now number {position} of {count}."
previous_month: Previous month
next_month: Next month
calendar_failed: The calendar could not be loaded. Please type your answer.
honeypot_label: Leave this empty
footnotes: Footnotes
footnote_back: Back to reference
back_to_form: Back to the form
choice_other: Other
other_box: "{choice}: your answer"
tick_yes: "Yes"
tick_no: "No"
rating_of: "{value} of {max}"
month_hint: For example, {example}
search_prompt: Type to search
search_none: Nothing matches. Check the spelling, or type less.
search_found: "Matches: {count}. Use the arrow keys to choose."
search_more: These are the first {shown} of {count}. Type more to find yours.
words: "{count} words"
words_one: "{count} word"
characters: "{count} characters"
characters_one: "{count} character"
count_most: You can enter up to {amount}.
count_least: Enter at least {amount}.
count_between: Enter {least} to {amount}.
count_exactly: Enter {amount}.
count_left: You have {amount} remaining.
count_over: You have {amount} too many.
count_lacking: Add at least {amount}.
count_entered: You have entered {amount}.

# Mail
email_text_attachments: Attachments
email_same_names: Some files have the same name. They are attached in the order of this list.
email_admin_link: "For the office: open this submission (needs a sign-in)"
email_sent_at: Sent {time}
email_language: "Language used: {language}"
email_changed_at: Changed by the sender {time}
email_withdrawn_at: Withdrawn by the sender {time}
email_subject_changed: "Changed: {subject}"
email_subject_withdrawn: "Withdrawn: {subject}"
email_changes: What has changed
email_before: Before
email_after: Now
email_answers_changed: All answers as they are now
email_answers_withdrawn: The answers that no longer count
confirmation_changed: We have your changed answers.
confirmation_withdrawn: You have withdrawn your answers.
confirmation_answers: Your answers
confirmation_reason: This address was entered in our form. If that was not you, you can ignore this mail.
email_files_too_large: "These files are too large for this mail, and are not attached:"
email_files_refused: "The mail server refused these files, so they are not attached. They may be harmful:"
email_files_kept: They are kept until {date}. Whoever runs the forms finds them in the Outbox, as {id}.
email_answers_in_file: The answers themselves are in {file}.
email_not_attached: (not attached)
email_no_pdf: The PDF of these answers could not be made, so it is not attached. The server's log has the cause.
email_no_reply: A reply to this mail does not reach {address} by itself. Write to that address directly.
error_link_expired: This link has expired, or its file has been deleted.
no_answer: (no answer)

# Other pages
home_title: Forms
home_empty: No forms are listed here. Use the address that you were given.
error_notfound: There is no form at this address.
title_notfound: Page not found
title_refused: This request was not accepted
title_failed: Something went wrong
error_general: The fault is ours, and it has been logged. Please try again later.
error_unavailable: This form is unavailable at the moment. Please try again later.
error_cross_site: This form can only be sent from its own page.

# Private links and closed forms
reference: Reference
private_link: Your private link
private_link_draft: Keep this link to carry on later, on any device. Anyone who has it can see and change your answers. The draft is deleted {days} days after you last save it.
private_link_sent: This link shows your answers as you sent them. Anyone who has it can read them.
button_copy: Copy
copied: Copied
button_print: Print
form_closed: This form is closed and takes no more answers. Thank you for your interest.
form_unopened: This form is not open yet. It takes answers from {time}.
form_full: All places are taken, so this form takes no more answers. Thank you for your interest.
already_sent: These answers have been sent already, and can no longer be changed.
not_sent_copy: What you entered here was not sent. It is shown below, so that you can keep a copy.
link_expired: This private link has expired, or its answers have been deleted.
closes_at: This form takes answers until {time}.
other_answers: Other stored answers
copy_lacks_version: The wording that this form had when these answers were sent was not kept. They are shown with today's questions, which may differ.

# PDF
button_pdf: Download PDF
pdf_page: Page {page} of {pages}
pdf_saved_at: Last saved {time}
pdf_draft: This is a draft. These answers have not been sent.
pdf_replaced: These answers have been replaced by later ones.
pdf_withdrawn: These answers have been withdrawn.
pdf_file_missing: no longer on the server
pdf_missing_glyphs: The server has no font for some characters. Each is written as its Unicode number, in square brackets. The stored answers are whole.
pdf_none: There are no stored answers at this address, so there is no PDF.
pdf_busy: Many PDFs are being made just now. Please try again in a minute.
pdf_failed: The PDF could not be made. The answers are safe, and you can print them from their page.

# Live preview
live_preview: Preview
live_copy_rich: Copy as rich text
live_copy_html: Copy as HTML

# The second page of a Send
button_review: Check your answers
button_change: Change
review_title: Check your answers
review_intro: If all is right, send your answers with the button at the end of this page.
sent_before: You have sent this form already. If you send it again, that is a further submission, and the first one still counts.
sent_before_editable: To correct the first one, open its private link.
challenge_title: One more step
challenge_wait: Please wait {seconds} seconds, and then send your answers with the button below. This keeps spam out.
challenge_unmet: Nothing was sent yet. Please wait a few seconds, and then press the button below. This keeps spam out.

# Changing and withdrawing sent answers
private_link_editable: Keep this link to see, change or withdraw your answers. Anyone who has it can do the same.
button_edit: Change your answers
button_send_changes: Send changes
button_withdraw: Withdraw
edit_intro: You are changing answers that you have sent. The earlier ones count until you send your changes.
edit_cancel: Leave them as they are
edit_success: Thank you. We now have your answers as they are shown below.
changed_at: Changed {time}
withdraw_question: Do you want to withdraw your answers?
withdraw_consequence: They will no longer count, and you cannot undo this.
withdraw_yes: Yes, withdraw them
withdraw_no: No, keep them
withdraw_failed: Your answers could not be withdrawn just now. Please try again in a moment.
withdrawn_at: You withdrew these answers on {time}. They no longer count.
already_sent_editable: These answers have been sent already. To change them, open your private link again.
already_withdrawn: These answers have been withdrawn, and can no longer be changed.

# Protected forms
access_title: This form is protected
access_password: Enter the password that you were given.
access_password_label: Password
access_password_wrong: That is not the password. Check your capital letters, and try again.
access_attempts: There were too many wrong attempts. Wait a minute and try again.
access_invitation: This form opens only by a personal link. Use the link in your invitation.
access_invitation_wrong: This link is incomplete, or has been withdrawn. Open the whole link, or ask for a new one.
access_link_label: Paste your new link here
access_sign_in: Sign in with your organisation's account to open this form.
access_sign_in_again: Your sign-in has ended. Sign in again in a new tab. Then come back to this page and press Continue.
access_wrong_account: You are signed in as {person}. This form is not open to that account.
access_unverified: Your account has no confirmed email address, and this form needs one.
access_other_person: This private link belongs to someone else.
access_kept: Nothing was sent or saved yet. Your answers are kept on this page, so please do not close it.
access_files_lost: "These files could not be kept, so please add them again afterwards: {files}"
access_files_missing: "Nothing was sent or saved yet. Please add these files again: {files}"
access_other_guest: Nothing was sent or saved yet. You are now filling this form in as {person}. Please check the answers first.
access_upload: The file was not taken, because your access has ended. Open this form in a new tab to get in again. Then add the file here once more.
access_download: This file belongs to a protected form. Open the form first, and then this file.
access_unchecked: The server could not check your access just now. Please try again in a moment.
already_answered: You have sent this form already, and it can be sent only once.
button_sign_in: Sign in
button_sign_in_other: Use another account
button_sign_out: Sign out
button_try_again: Try again
signed_in_as: Signed in as {person}
invited_as: This link is for {person}. The answers are sent in that name.
signed_in_title: You are signed in
signed_in_return: Close this tab, and press Continue on the page that has your answers.
sign_in_failed_title: You are not signed in
sign_in_failed: The sign-in was cancelled, took too long, or did not succeed. It needs cookies to be allowed.
sign_in_unreachable: Your organisation's sign-in cannot be reached just now. Please try again later.
private_link_own_draft: You find this draft again whenever you sign in, on any device. It is deleted {days} days after you last save it.
private_link_own_sent: This link leads to your answers. It opens only for you, once you have signed in.
email_sender: Sent by {person}

# Invitations
invitation_subject: "Invitation: {title}"
invitation_reminder_subject: "Reminder: {title}"
invitation_greeting: Hello {name},
invitation_text: You are invited to fill in “{title}”.
invitation_reminder: We do not have your answers to “{title}” yet.
invitation_open: Open the form
invitation_personal: This link is for you alone, so please do not pass it on. You can send the form once.
