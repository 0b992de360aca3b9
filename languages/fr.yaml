date_format: DD/MM/YYYY
decimal_separator: ","
date_hint: JJ/MM/AAAA
time_hint: HH:MM

error_required: Une réponse est nécessaire.
error_required_choice: Choisissez une réponse.
error_required_tick: Cochez cette case pour continuer.
error_required_file: Ajoutez un fichier.
error_required_signature: Signez ici.
error_min: Saisissez au moins {limit}.
error_max: Saisissez au plus {limit}.
error_maxlength: Utilisez au plus {limit} caractères.
error_match: La saisie n’a pas le format attendu.
error_email: Saisissez une adresse e-mail, par exemple nom@example.org.
error_number: Saisissez un nombre, par exemple {example}. N’indiquez ni unité ni séparateur de milliers.
error_thousands: Saisissez un nombre sans séparateur de milliers, comme {whole}. Pour des décimales, écrivez {decimal}.
error_integer: Saisissez un nombre entier, en chiffres uniquement.
error_step: Saisissez un multiple de {limit}.
error_digits: Utilisez au plus {limit} chiffres.
error_too_few: Choisissez-en au moins {limit}.
error_too_many: Choisissez-en au plus {limit}.
error_date: Saisissez une date valide, par exemple {example}.
error_time: Saisissez une heure valide, par exemple {example}.
error_datetime: Saisissez une date et une heure valides, par exemple {example}.
error_two_days: Cette date peut désigner deux jours différents. Écrivez {one} ou {other}.
error_start: "Au plus tôt : {limit}."
error_end: "Au plus tard : {limit}."
error_choice: Ce choix n’est pas proposé. Faites-en un autre.
error_full: Il ne reste plus de place pour « {choice} ». Choisissez une autre réponse.
error_too_few_places: Il ne reste pas assez de places pour « {choice} ». Il en reste {limit}.
error_from_link: Cette valeur vient du lien que vous avez ouvert. Elle y manque ou y est erronée.
error_minlength: Utilisez au moins {limit} caractères.
error_minwords: Utilisez au moins {limit} mots. Votre texte en compte {count}.
error_maxwords: Utilisez au plus {limit} mots. Votre texte en compte {count}.
error_iban: Saisissez un IBAN valide. Vérifiez qu’aucun caractère n’est faux ou ne manque.
error_luhn: Vérifiez qu’aucun chiffre de ce numéro n’est faux ou ne manque.
error_phone: Saisissez un numéro de téléphone complet, par exemple {example}.
error_url: Saisissez une adresse web, par exemple example.org ou https://example.org/page.
error_month: Saisissez un mois et une année, par exemple {example}.
error_rating: Choisissez un nombre de {min} à {max}.
error_tick: Cette réponse doit être true ou false. Cochez la case ou laissez-la vide.
error_exclusive: Choisissez soit « {choice} », soit les autres réponses.
error_other: Écrivez votre réponse dans le champ « {choice} ».
error_other_unchosen: Choisissez « {choice} » ou videz son champ.
error_search: Choisissez une réponse dans la liste.
error_rows: Gardez au plus {limit} lignes.
error_fileext: "Le type du fichier « {file} » n’est pas accepté ici. Types permis : {limit}."
error_filesize: « {file} » est trop volumineux. Les fichiers peuvent faire {limit} en tout.
error_file_empty: « {file} » est vide. Vérifiez le fichier et ajoutez-le de nouveau.
error_rule: Cela ne concorde pas avec les autres réponses.
error_shape: Cette réponse a une forme qui ne convient pas au champ.
error_picture: Une signature doit être une image JPEG ou PNG.
error_data_url: Le contenu d’un fichier doit être une URL de données.
error_file_lost: « {file} » n’a pas pu être enregistré. Ajoutez-le de nouveau.
error_file_gone: « {file} » n’est plus sur le serveur. Ajoutez-le de nouveau.
error_pages: contient des erreurs
limit_rows: Seules {limit} lignes peuvent être acceptées (limits.cloneRows).
limit_all_rows: Le formulaire entier ne peut contenir que {limit} lignes (limits.cloneRows).
limit_text: Utilisez au plus {limit} caractères (limits.textLength).
limit_files: Seuls {limit} fichiers peuvent être acceptés (limits.uploadCount).
limit_pending: Il n’y a plus de place pour « {file} ». Les fichiers de votre adresse qui ne sont pas encore envoyés peuvent faire {limit} (limits.pendingUploads). Retirez un fichier ou réessayez dans une heure.
limit_all_pending: Il n’y a plus de place pour « {file} ». Les fichiers du serveur qui ne sont pas encore envoyés peuvent faire {limit} en tout (limits.pendingUploads). Utilisez un fichier plus petit ou réessayez plus tard.

form_valid: Vos réponses sont enregistrées.
form_invalid: Vos réponses sont enregistrées, mais certaines restent à revoir avant l’envoi.
questions_left: Il reste {count} questions sans réponse.
questions_left_one: Il reste {count} question sans réponse.
next_prevented: Veuillez vérifier ces réponses avant de continuer.
wizard_ended: Avec vos réponses, cette étape est la dernière. Vous pouvez maintenant les envoyer.
link_incomplete: Le lien que vous avez ouvert est incomplet, et ce formulaire ne peut donc pas être envoyé. Ouvrez le lien entier ou demandez-en un nouveau.
save_prevented: Rien n’a encore été enregistré. Veuillez vérifier ces réponses.
send_prevented: Rien n’a encore été envoyé. Veuillez vérifier ces réponses.
send_success: Merci. Vos réponses ont été envoyées.
send_failed: Le serveur n’a pas pu enregistrer vos réponses. Elles sont toujours sur cette page. Veuillez réessayer dans un instant.
send_full: Rien n’a été envoyé, car la dernière place a été prise. Vos réponses sont toujours sur cette page, et vous pourrez les envoyer si une place se libère.
send_nowhere: Rien n’a été envoyé, car ce formulaire ne prévoit aucun destinataire pour de telles réponses. L’erreur vient de nous et a été consignée. Vos réponses sont toujours sur cette page.
draft_full: Toutes les places sont prises pour le moment. Vous ne pourrez envoyer ce formulaire que si une place se libère.
offline: Vous êtes hors ligne. Vos réponses restent sur cette page et pourront être envoyées au retour de la connexion.
limit_fields: La requête contient plus de {limit} valeurs, rien n’a donc été enregistré (limits.fields).
limit_body: Les réponses dépassent {limit}, rien n’a donc été enregistré (limits.bodySize).
limit_rate: Plus de {limit} requêtes sont venues de votre adresse en une minute (limits.postsPerMinute). Réessayez dans une minute.
honeypot: Votre navigateur a rempli un champ caché qui écarte les robots. Rien n’est perdu, veuillez réessayer.
key_reused: Cette Idempotency-Key a déjà servi avec d’autres données.
conflict: Ce formulaire a été enregistré depuis l’ouverture de cette page, par vous ou par une autre personne. Vos dernières modifications ne sont pas encore enregistrées. Choisissez les réponses à garder, puis enregistrez ou envoyez de nouveau.
conflict_mine: Votre réponse
conflict_theirs: La réponse enregistrée
conflict_displaced: Avec les modifications des deux côtés, ces réponses sont masquées et seront supprimées.
form_changed: Ce formulaire a changé depuis que vous l’avez ouvert. Relisez-le avant de l’envoyer.
form_changed_unsent: Rien n’a été envoyé ni enregistré, car ce formulaire a changé depuis que vous l’avez ouvert. Relisez-le, vérifiez vos réponses, puis réessayez.
form_changed_dropped: Le formulaire ne demande plus ce qui suit, qui ne sera donc pas envoyé. Copiez ce dont vous avez encore besoin.
form_now_shared: Ses réponses sont désormais partagées. Toute personne qui a son adresse peut les voir et les modifier.
draft_restored: Vos réponses non envoyées ont été restaurées.
draft_found: Ce navigateur contient des réponses non envoyées, mais le formulaire a été enregistré ou modifié depuis.
draft_unrestored: Ce navigateur contient des réponses non envoyées.
draft_restore: Les restaurer
draft_discard: Les supprimer
title_error: Erreur

button_save: Enregistrer
button_send: Envoyer
button_update: Actualiser le formulaire
button_back: Précédent
button_next: Suivant
button_continue: Continuer
wizard_progress: Étape {number} sur {count}
places_left: "{count} places restantes"
places_left_one: "{count} place restante"
places_none: complet
button_close: Fermer
button_clone: Ajouter
button_clear: Effacer
button_remove: Retirer
button_up: Monter {item}
button_down: Descendre {item}
button_earlier: Avancer {item}
button_later: Reculer {item}
button_calendar: Choisir {label}
button_tooltip: Aide pour {label}
button_modal: En savoir plus sur {label}
button_upload: Choisir des fichiers
button_upload_replace: Ajouter d’autres fichiers
update_hint: Certaines questions dépendent de vos réponses. Actualisez le formulaire pour les voir.
language_switch: Langue
optional: facultatif
required: obligatoire
pages_of: Pages de {label}
scrolling_area: Zone défilante
new_tab: s’ouvre dans un nouvel onglet
upload_info: ou déposez-les ici
upload_limit: Jusqu’à {limit}
upload_error: « {file} » n’a pas pu être transféré. Vérifiez votre connexion et ajoutez-le de nouveau.
upload_folder: « {file} » est un dossier. Ajoutez les fichiers qu’il contient, ou faites-en un fichier ZIP.
upload_unreadable: « {file} » n’a pas pu être lu. Enregistrez une copie sur cet appareil et ajoutez celle-ci.
upload_done: « {file} » est transféré.
upload_waiting: Le transfert des fichiers est en cours.
uploaded_file: Fichiers transférés
uploaded_original: Ouvrir ce fichier
label_signature_delete: Effacer
label_signature_replace: Signer de nouveau
signature_draw: Signez ici
signature_type: Saisissez votre nom complet pour signer
signature_or_type: Ou saisissez votre nom complet
signature_drawn: Signature manuscrite
signature_typed: "{name} (saisi au clavier)"
added: "Ajout de {item}."
removed: "Retrait de {item}."
moved: "{item} est maintenant en position {position} sur {count}."
previous_month: Mois précédent
next_month: Mois suivant
calendar_failed: Le calendrier n’a pas pu être chargé. Veuillez saisir votre réponse.
honeypot_label: Laissez ce champ vide
footnotes: Notes
footnote_back: Retour à l’appel de note
back_to_form: Retour au formulaire
choice_other: Autre
other_box: "{choice} : votre réponse"
tick_yes: Oui
tick_no: Non
rating_of: "{value} sur {max}"
month_hint: Par exemple {example}
search_prompt: Tapez pour chercher
search_none: Aucun résultat. Vérifiez l’orthographe ou tapez moins de lettres.
search_found: "Résultats : {count}. Choisissez avec les flèches."
search_more: Voici les {shown} premiers sur {count}. Continuez à taper pour affiner la liste.
words: "{count} mots"
words_one: "{count} mot"
characters: "{count} caractères"
characters_one: "{count} caractère"
count_most: Vous pouvez saisir jusqu’à {amount}.
count_least: Saisissez au moins {amount}.
count_between: Saisissez de {least} à {amount}.
count_exactly: Saisissez {amount}.
count_left: Il vous reste {amount}.
count_over: Vous avez {amount} de trop.
count_lacking: Ajoutez au moins {amount}.
count_entered: Vous avez saisi {amount}.

email_text_attachments: Pièces jointes
email_same_names: Certains fichiers portent le même nom. Ils sont joints dans l’ordre de cette liste.
email_admin_link: "Pour l’administration : ouvrir cet envoi (connexion requise)"
email_sent_at: Envoyé le {time}
email_language: "Langue utilisée : {language}"
email_changed_at: Modifié par la personne le {time}
email_withdrawn_at: Retiré par la personne le {time}
email_subject_changed: "Modifié : {subject}"
email_subject_withdrawn: "Retiré : {subject}"
email_changes: Ce qui a changé
email_before: Avant
email_after: Maintenant
email_answers_changed: Toutes les réponses après la modification
email_answers_withdrawn: Les réponses qui ne sont plus valables
confirmation_changed: Nous avons reçu vos réponses modifiées.
confirmation_withdrawn: Vous avez retiré vos réponses.
confirmation_answers: Vos réponses
confirmation_reason: Cette adresse a été saisie dans notre formulaire. Si ce n’était pas vous, vous pouvez ignorer ce message.
email_files_too_large: "Ces fichiers sont trop volumineux pour ce message et ne sont pas joints :"
email_files_refused: "Le serveur de messagerie a refusé ces fichiers, qui ne sont donc pas joints. Ils peuvent être dangereux :"
email_files_kept: Ils sont conservés jusqu’au {date}. La personne qui gère les formulaires les trouve dans Outbox, sous {id}.
email_answers_in_file: Les réponses elles-mêmes se trouvent dans {file}.
email_not_attached: (non joint)
email_no_pdf: Le PDF de ces réponses n’a pas pu être créé et n’est donc pas joint. La cause figure dans le journal du serveur.
email_no_reply: Une réponse à ce message ne parvient pas d’elle-même à {address}. Écrivez directement à cette adresse.
error_link_expired: Ce lien a expiré, ou son fichier a été supprimé.
no_answer: (sans réponse)

home_title: Formulaires
home_empty: Aucun formulaire n’est répertorié ici. Utilisez l’adresse qui vous a été donnée.
error_notfound: Il n’y a pas de formulaire à cette adresse.
title_notfound: Page introuvable
title_refused: Cette requête n’a pas été acceptée
title_failed: Un problème est survenu
error_general: L’erreur vient de chez nous et a été consignée. Veuillez réessayer plus tard.
error_unavailable: Ce formulaire est indisponible pour le moment. Veuillez réessayer plus tard.
error_cross_site: Ce formulaire ne peut être envoyé que depuis sa propre page.

reference: Référence
private_link: Votre lien privé
private_link_draft: Gardez ce lien pour continuer plus tard, sur n’importe quel appareil. Toute personne qui le connaît peut voir et modifier vos réponses. Le brouillon est supprimé {days} jours après le dernier enregistrement.
private_link_sent: Ce lien montre vos réponses telles que vous les avez envoyées. Toute personne qui le connaît peut les lire.
button_copy: Copier
copied: Copié
button_print: Imprimer
form_closed: Ce formulaire est fermé et n’accepte plus de réponses. Merci de votre intérêt.
form_unopened: Ce formulaire n’est pas encore ouvert. Il acceptera les réponses à partir du {time}.
form_full: Toutes les places sont prises, et ce formulaire n’accepte donc plus de réponses. Merci de votre intérêt.
already_sent: Ces réponses ont déjà été envoyées et ne peuvent plus être modifiées.
not_sent_copy: Ce que vous avez saisi ici n’a pas été envoyé. Vous le trouverez ci-dessous pour en garder une copie.
link_expired: Ce lien privé a expiré, ou ses réponses ont été supprimées.
closes_at: Ce formulaire accepte des réponses jusqu’au {time}.
other_answers: Autres réponses enregistrées
copy_lacks_version: Le texte du formulaire au moment de l’envoi n’a pas été conservé. Les réponses sont affichées avec les questions actuelles, qui peuvent être différentes.

button_pdf: Télécharger le PDF
pdf_page: Page {page} sur {pages}
pdf_saved_at: Dernier enregistrement le {time}
pdf_draft: Ceci est un brouillon. Ces réponses n’ont pas été envoyées.
pdf_replaced: Ces réponses ont été remplacées par des réponses plus récentes.
pdf_withdrawn: Ces réponses ont été retirées.
pdf_file_missing: n’est plus sur le serveur
pdf_missing_glyphs: Le serveur n’a pas de police pour certains caractères. Chacun est remplacé par son numéro Unicode, entre crochets. Les réponses enregistrées sont complètes.
pdf_none: Aucune réponse n’est enregistrée à cette adresse. Il n’y a donc pas de PDF.
pdf_busy: De nombreux PDF sont en cours de création. Réessayez dans une minute.
pdf_failed: Le PDF n’a pas pu être créé. Les réponses sont conservées, et vous pouvez les imprimer depuis leur page.

live_preview: Aperçu
live_copy_rich: Copier avec la mise en forme
live_copy_html: Copier en HTML

button_review: Vérifier vos réponses
button_change: Modifier
review_title: Vérifiez vos réponses
review_intro: Si tout est correct, envoyez vos réponses avec le bouton en bas de cette page.
sent_before: Vous avez déjà envoyé ce formulaire. Si vous l’envoyez de nouveau, ce sera un envoi supplémentaire, et le premier restera valable.
sent_before_editable: Pour corriger le premier, ouvrez son lien privé.
challenge_title: Encore une étape
challenge_wait: Veuillez patienter {seconds} secondes, puis envoyez vos réponses avec le bouton ci-dessous. Cela protège contre le spam.
challenge_unmet: Rien n’a encore été envoyé. Veuillez patienter quelques secondes, puis appuyez sur le bouton ci-dessous. Cela protège contre le spam.

private_link_editable: Gardez ce lien pour consulter, modifier ou retirer vos réponses. Toute personne qui le possède peut en faire autant.
button_edit: Modifier vos réponses
button_send_changes: Envoyer les modifications
button_withdraw: Retirer
edit_intro: Vous modifiez des réponses déjà envoyées. Les anciennes restent valables jusqu’à l’envoi de vos modifications.
edit_cancel: Ne rien modifier
edit_success: Merci. Nous avons maintenant vos réponses telles qu’elles figurent ci-dessous.
changed_at: Modifié le {time}
withdraw_question: Voulez-vous retirer vos réponses ?
withdraw_consequence: Elles ne seront plus valables, et vous ne pourrez pas revenir en arrière.
withdraw_yes: Oui, les retirer
withdraw_no: Non, les garder
withdraw_failed: Vos réponses n’ont pas pu être retirées. Veuillez réessayer dans un instant.
withdrawn_at: Vous avez retiré ces réponses le {time}. Elles ne sont plus valables.
already_sent_editable: Ces réponses ont déjà été envoyées. Pour les modifier, rouvrez votre lien privé.
already_withdrawn: Ces réponses ont été retirées et ne peuvent plus être modifiées.

access_title: Ce formulaire est protégé
access_password: Saisissez le mot de passe que vous avez reçu.
access_password_label: Mot de passe
access_password_wrong: Ce n’est pas le bon mot de passe. Vérifiez les majuscules, puis réessayez.
access_attempts: Il y a eu trop de tentatives incorrectes. Réessayez dans une minute.
access_invitation: Ce formulaire ne s’ouvre qu’avec un lien personnel. Utilisez le lien de votre invitation.
access_invitation_wrong: Ce lien est incomplet ou a été retiré. Ouvrez le lien entier ou demandez-en un nouveau.
access_link_label: Collez ici votre nouveau lien
access_sign_in: Connectez-vous avec le compte de votre organisation pour ouvrir ce formulaire.
access_sign_in_again: Votre session a pris fin. Reconnectez-vous dans un nouvel onglet. Revenez ensuite sur cette page et appuyez sur « Continuer ».
access_wrong_account: Vous utilisez le compte {person}. Ce compte n’a pas accès à ce formulaire.
access_unverified: Votre compte n’a pas d’adresse e-mail confirmée, et ce formulaire en exige une.
access_other_person: Ce lien privé appartient à une autre personne.
access_kept: Rien n’a encore été envoyé ni enregistré. Vos réponses restent sur cette page. Veuillez ne pas la fermer.
access_files_lost: "Ces fichiers n’ont pas pu être conservés. Ajoutez-les de nouveau ensuite : {files}"
access_files_missing: "Rien n’a encore été envoyé ni enregistré. Veuillez ajouter de nouveau ces fichiers : {files}"
access_other_guest: Rien n’a encore été envoyé ni enregistré. Vous remplissez maintenant ce formulaire en tant que {person}. Veuillez d’abord vérifier les réponses.
access_upload: Le fichier n’a pas été accepté, car votre accès a expiré. Ouvrez ce formulaire dans un nouvel onglet pour retrouver l’accès. Ajoutez ensuite de nouveau le fichier ici.
access_download: Ce fichier appartient à un formulaire protégé. Ouvrez d’abord le formulaire, puis ce fichier.
access_unchecked: Le serveur n’a pas pu vérifier votre accès. Veuillez réessayer dans un instant.
already_answered: Vous avez déjà envoyé ce formulaire, et il ne peut être envoyé qu’une fois.
button_sign_in: Se connecter
button_sign_in_other: Utiliser un autre compte
button_sign_out: Se déconnecter
button_try_again: Réessayer
signed_in_as: "Compte utilisé : {person}"
invited_as: Ce lien est destiné à {person}. Les réponses sont envoyées sous ce nom.
signed_in_title: Connexion réussie
signed_in_return: Fermez cet onglet et appuyez sur « Continuer » sur la page qui contient vos réponses.
sign_in_failed_title: La connexion n’a pas abouti
sign_in_failed: La connexion a été annulée, a pris trop de temps ou a échoué. Pour vous connecter, vous devez autoriser les cookies.
sign_in_unreachable: Le service de connexion de votre organisation est injoignable pour le moment. Veuillez réessayer plus tard.
private_link_own_draft: Vous retrouverez ce brouillon à chaque connexion, sur n’importe quel appareil. Il est supprimé {days} jours après le dernier enregistrement.
private_link_own_sent: Ce lien mène à vos réponses. Il ne s’ouvre que pour vous, après connexion.
email_sender: Envoyé par {person}

invitation_subject: "Invitation : {title}"
invitation_reminder_subject: "Rappel : {title}"
invitation_greeting: Bonjour {name},
invitation_text: Nous vous invitons à remplir « {title} ».
invitation_reminder: Nous n’avons pas encore reçu vos réponses à « {title} ».
invitation_open: Ouvrir le formulaire
invitation_personal: Ce lien vous est réservé. Merci de ne pas le transmettre. Vous pouvez envoyer le formulaire une seule fois.
