date_format: DD/MM/YYYY
decimal_separator: ","
date_hint: DD/MM/AAAA
time_hint: HH:MM

error_required: Responda a esta pregunta.
error_required_choice: Elija una respuesta.
error_required_tick: Marque esta casilla para continuar.
error_required_file: Añada un archivo.
error_required_signature: Firme aquí.
error_min: Escriba {limit} o más.
error_max: Escriba {limit} o menos.
error_maxlength: Acorte el texto. El máximo de caracteres es {limit}.
error_match: Esta respuesta no tiene el formato esperado.
error_email: Escriba una sola dirección de correo electrónico, como name@example.org.
error_number: Escriba un número, como {example}. No incluya unidades ni separadores de miles.
error_thousands: Escriba un número sin separador de miles, como {whole}. Si quiere indicar decimales, escriba {decimal}.
error_integer: Escriba un número entero, solo con dígitos.
error_step: Escriba un múltiplo de {limit}.
error_digits: Use menos dígitos. El máximo es {limit}.
error_too_few: Elija al menos {limit}.
error_too_many: Elija como máximo {limit}.
error_date: Escriba una fecha válida, como {example}.
error_time: Escriba una hora válida, como {example}.
error_datetime: Escriba una fecha y una hora válidas, como {example}.
error_two_days: Esta fecha puede referirse a dos días distintos. Escriba {one} o {other}.
error_start: Escriba {limit} o un momento posterior.
error_end: Escriba {limit} o un momento anterior.
error_choice: Esta opción no está disponible. Elija otra.
error_full: No quedan lugares en «{choice}». Elija otra respuesta.
error_too_few_places: "En «{choice}» no hay lugares suficientes para todo lo que ha indicado. Lugares libres: {limit}."
error_from_link: Este dato viene del enlace que abrió, y allí falta o es incorrecto.
error_minlength: Escriba más. El mínimo de caracteres es {limit}.
error_minwords: Escriba más. El mínimo de palabras es {limit} y ha escrito {count}.
error_maxwords: Acorte el texto. El máximo de palabras es {limit} y ha escrito {count}.
error_iban: Escriba un IBAN válido. Revise si falta algún carácter o hay alguno incorrecto.
error_luhn: Revise si en este número falta algún dígito o hay alguno incorrecto.
error_phone: Escriba un número de teléfono con su código de área, como {example}.
error_url: Escriba una dirección web, como example.org o https://example.org/page.
error_month: Escriba un mes y un año, como {example}.
error_rating: Elija un número del {min} al {max}.
error_tick: Esta respuesta debe ser verdadero o falso. Marque la casilla o déjela vacía.
error_exclusive: Elija «{choice}» o las otras respuestas, pero no ambas cosas.
error_other: Escriba su respuesta en el campo de «{choice}».
error_other_unchosen: Elija «{choice}» o deje vacío su campo.
error_search: Elija una respuesta de la lista.
error_rows: Quite las filas que sobran. El máximo es {limit}.
error_fileext: "«{file}» es de un tipo de archivo que no se admite aquí. Tipos admitidos: {limit}."
error_filesize: El archivo «{file}» no cabe. Los archivos pueden ocupar {limit} en total.
error_file_empty: El archivo «{file}» está vacío. Revíselo y añádalo de nuevo.
error_rule: Esta respuesta no concuerda con las demás.
error_shape: Esta respuesta tiene una estructura que el campo no admite.
error_picture: La firma debe ser una imagen JPEG o PNG.
error_data_url: El contenido de un archivo debe ser una URL de datos (data URL).
error_file_lost: No se pudo guardar el archivo «{file}». Añádalo de nuevo.
error_file_gone: El archivo «{file}» ya no está en el servidor. Añádalo de nuevo.
error_pages: tiene errores
limit_rows: El máximo de filas es {limit} (limits.cloneRows).
limit_all_rows: El máximo de filas en todo el formulario es {limit} (limits.cloneRows).
limit_text: Acorte el texto. El máximo de caracteres es {limit} (limits.textLength).
limit_files: El máximo de archivos es {limit} (limits.uploadCount).
limit_pending: No hay espacio para «{file}». Los archivos aún sin enviar que vienen de su dirección pueden ocupar {limit} (limits.pendingUploads). Quite un archivo o inténtelo de nuevo en una hora.
limit_all_pending: No hay espacio para «{file}». Los archivos aún sin enviar que hay en el servidor pueden ocupar {limit} en total (limits.pendingUploads). Use un archivo más pequeño o inténtelo de nuevo más tarde.

form_valid: Sus respuestas están guardadas.
form_invalid: Sus respuestas están guardadas, pero debe revisar algunas antes de enviarlas.
questions_left: Quedan {count} preguntas por responder.
questions_left_one: Queda {count} pregunta por responder.
next_prevented: Revise estas respuestas antes de continuar.
wizard_ended: Según sus respuestas, este es el último paso. Ya puede enviarlas.
link_incomplete: El enlace que abrió está incompleto, por lo que no se puede enviar este formulario. Abra el enlace completo o pida uno nuevo.
save_prevented: Aún no se ha guardado nada. Revise estas respuestas.
send_prevented: Aún no se ha enviado nada. Revise estas respuestas.
send_success: Gracias. Sus respuestas se han enviado.
send_failed: El servidor no pudo guardar sus respuestas. Siguen en esta página. Inténtelo de nuevo en un momento.
send_full: No se ha enviado nada porque ya se ocupó el último lugar. Sus respuestas siguen en esta página y podrá enviarlas si queda un lugar libre.
send_nowhere: No se ha enviado nada porque este formulario no indica quién debe recibir estas respuestas. El error es nuestro y ha quedado registrado. Sus respuestas siguen en esta página.
draft_full: En este momento todos los lugares están ocupados. Solo podrá enviar este formulario si queda uno libre.
offline: No tiene conexión. Sus respuestas siguen en esta página y podrá enviarlas cuando vuelva a conectarse.
limit_fields: La solicitud supera el máximo de valores, que es {limit}, por lo que no se ha guardado nada (limits.fields).
limit_body: Las respuestas ocupan más de {limit}, por lo que no se ha guardado nada (limits.bodySize).
limit_rate: Llegaron demasiadas solicitudes desde su dirección. El máximo es {limit} por minuto (limits.postsPerMinute). Espere un minuto e inténtelo de nuevo.
honeypot: Su navegador completó un campo oculto que sirve para bloquear robots. No se ha perdido nada. Inténtelo de nuevo.
key_reused: Esta Idempotency-Key ya se usó con otros datos.
conflict: Usted u otra persona guardó este formulario después de que se abriera esta página. Sus últimos cambios aún no están guardados. Elija qué respuestas conservar y vuelva a guardar o enviar.
conflict_mine: Su respuesta
conflict_theirs: La respuesta guardada
conflict_displaced: Al combinar los cambios de ambas versiones, estas respuestas quedan ocultas y se descartarán.
form_changed: Este formulario ha cambiado desde que lo abrió. Léalo de nuevo antes de enviarlo.
form_changed_unsent: No se ha enviado ni guardado nada porque este formulario ha cambiado desde que lo abrió. Léalo de nuevo, revise sus respuestas y vuelva a intentarlo.
form_changed_dropped: El formulario ya no pide lo siguiente, por lo que no se enviará. Copie lo que aún necesite.
form_now_shared: Ahora las respuestas de este formulario son compartidas. Cualquiera que tenga la dirección del formulario puede verlas y cambiarlas.
draft_restored: Se han recuperado sus respuestas sin enviar.
draft_found: Tiene respuestas sin enviar en este navegador, pero desde entonces el formulario se ha guardado o ha cambiado.
draft_unrestored: Tiene respuestas sin enviar en este navegador.
draft_restore: Recuperarlas
draft_discard: Descartarlas
title_error: Error

button_save: Guardar
button_send: Enviar
button_update: Actualizar el formulario
button_back: Atrás
button_next: Siguiente
button_continue: Continuar
wizard_progress: Paso {number} de {count}
places_left: quedan {count} lugares
places_left_one: queda {count} lugar
places_none: completo
button_close: Cerrar
button_clone: Añadir más
button_clear: Borrar
button_remove: Quitar
button_up: Mover {item} hacia arriba
button_down: Mover {item} hacia abajo
button_earlier: Mover {item} a la posición anterior
button_later: Mover {item} a la posición siguiente
button_calendar: Elegir {label}
button_tooltip: Ayuda sobre {label}
button_modal: Más información sobre {label}
button_upload: Elegir archivos
button_upload_replace: Añadir más archivos
update_hint: Algunas preguntas dependen de sus respuestas. Actualice el formulario para verlas.
language_switch: Idioma
optional: opcional
required: obligatorio
pages_of: Páginas de {label}
scrolling_area: Área desplazable
new_tab: se abre en una pestaña nueva
upload_info: o arrástrelos aquí
upload_limit: Hasta {limit}
upload_error: No se pudo subir el archivo «{file}». Revise su conexión y añádalo de nuevo.
upload_folder: «{file}» es una carpeta. Añada los archivos que contiene o comprímala en un solo archivo ZIP.
upload_unreadable: No se pudo leer el archivo «{file}». Guarde una copia en este dispositivo y añada esa copia.
upload_done: Se ha subido el archivo «{file}».
upload_waiting: Espere a que terminen de subirse los archivos.
uploaded_file: Archivos subidos
uploaded_original: Abrir este archivo
label_signature_delete: Borrar
label_signature_replace: Firmar de nuevo
signature_draw: Firme aquí
signature_type: Escriba su nombre completo para firmar
signature_or_type: O escriba su nombre completo
signature_drawn: Firma dibujada
signature_typed: "{name} (firma escrita con teclado)"
added: Se ha añadido {item}.
removed: Se ha quitado {item}.
moved: "{item} está ahora en la posición {position} de {count}."
previous_month: Mes anterior
next_month: Mes siguiente
calendar_failed: No se pudo cargar el calendario. Escriba su respuesta.
honeypot_label: Deje este campo vacío
footnotes: Notas al pie
footnote_back: Volver al texto
back_to_form: Volver al formulario
choice_other: Otra opción
other_box: "{choice}: su respuesta"
tick_yes: Sí
tick_no: "No"
rating_of: "{value} de {max}"
month_hint: Por ejemplo, {example}
search_prompt: Escriba para buscar
search_none: No hay resultados. Revise la ortografía o escriba menos letras.
search_found: "Resultados: {count}. Use las teclas de flecha para elegir."
search_more: "Resultados mostrados: {shown} de {count}. Siga escribiendo para encontrar el suyo."
words: "{count} palabras"
words_one: "{count} palabra"
characters: "{count} caracteres"
characters_one: "{count} carácter"
count_most: Puede escribir hasta {amount}.
count_least: Escriba al menos {amount}.
count_between: Escriba de {least} a {amount}.
count_exactly: Escriba {amount}.
count_left: Puede escribir {amount} más.
count_over: Ha escrito {amount} de más.
count_lacking: Añada al menos {amount}.
count_entered: Ha escrito {amount}.

email_text_attachments: Archivos adjuntos
email_same_names: Algunos archivos tienen el mismo nombre. Se adjuntan en el orden de esta lista.
email_admin_link: "Para la oficina: abrir este envío (requiere iniciar sesión)"
email_sent_at: Enviado el {time}
email_language: "Idioma utilizado: {language}"
email_changed_at: Cambiado por el remitente el {time}
email_withdrawn_at: Retirado por el remitente el {time}
email_subject_changed: "Cambiado: {subject}"
email_subject_withdrawn: "Retirado: {subject}"
email_changes: Qué ha cambiado
email_before: Antes
email_after: Ahora
email_answers_changed: Todas las respuestas tal como están ahora
email_answers_withdrawn: Las respuestas que ya no son válidas
confirmation_changed: Hemos recibido los cambios en sus respuestas.
confirmation_withdrawn: Ha retirado sus respuestas.
confirmation_answers: Sus respuestas
confirmation_reason: Alguien escribió esta dirección en nuestro formulario. Si no fue usted, puede ignorar este correo.
email_files_too_large: "Estos archivos son demasiado grandes para este correo y no se adjuntan:"
email_files_refused: "El servidor de correo rechazó estos archivos, por lo que no se adjuntan. Pueden ser dañinos:"
email_files_kept: Se conservan hasta el {date}. Quien administra los formularios los encontrará en Outbox, como {id}.
email_answers_in_file: Las respuestas están en {file}.
email_not_attached: (no se adjunta)
email_no_pdf: No se pudo crear el PDF de estas respuestas, por lo que no se adjunta. La causa figura en el registro del servidor.
email_no_reply: Si responde a este correo, su mensaje no llegará automáticamente a {address}. Escriba directamente a esa dirección.
error_link_expired: Este enlace ha caducado o su archivo se ha eliminado.
no_answer: (sin respuesta)

home_title: Formularios
home_empty: Aquí no se muestra ningún formulario. Use la dirección que le dieron.
error_notfound: No hay ningún formulario en esta dirección.
title_notfound: Página no encontrada
title_refused: No se ha aceptado esta solicitud
title_failed: Algo salió mal
error_general: El error es nuestro y ha quedado registrado. Inténtelo de nuevo más tarde.
error_unavailable: Este formulario no está disponible en este momento. Inténtelo de nuevo más tarde.
error_cross_site: Este formulario solo se puede enviar desde su propia página.

reference: Referencia
private_link: Su enlace privado
private_link_draft: Conserve este enlace para continuar más tarde en cualquier dispositivo. Cualquiera que lo tenga puede ver y cambiar sus respuestas. El borrador se elimina {days} día(s) después de la última vez que lo guarde.
private_link_sent: Este enlace muestra sus respuestas tal como las envió. Cualquiera que lo tenga puede leerlas.
button_copy: Copiar
copied: Copiado
button_print: Imprimir
form_closed: Este formulario está cerrado y ya no admite respuestas. Gracias por su interés.
form_unopened: Este formulario aún no está abierto. Admitirá respuestas a partir del {time}.
form_full: Todos los lugares están ocupados, por lo que este formulario ya no admite respuestas. Gracias por su interés.
already_sent: Estas respuestas se han enviado y ya no se pueden cambiar.
not_sent_copy: Lo que escribió aquí no se ha enviado. Se muestra abajo para que pueda conservar una copia.
link_expired: Este enlace privado ha caducado o sus respuestas se han eliminado.
closes_at: Este formulario admite respuestas hasta el {time}.
other_answers: Otras respuestas guardadas
copy_lacks_version: No se conservó el texto que tenía este formulario cuando se enviaron estas respuestas. Se muestran con las preguntas actuales, que pueden ser distintas.

button_pdf: Descargar PDF
pdf_page: Página {page} de {pages}
pdf_saved_at: Guardado por última vez el {time}
pdf_draft: Esto es un borrador. Estas respuestas no se han enviado.
pdf_replaced: Estas respuestas se han sustituido por otras más recientes.
pdf_withdrawn: Estas respuestas se han retirado.
pdf_file_missing: ya no está en el servidor
pdf_missing_glyphs: El servidor no tiene una fuente para algunos caracteres. Cada uno aparece como su número Unicode, entre corchetes. Las respuestas guardadas están completas.
pdf_none: No hay respuestas guardadas en esta dirección, por lo que no hay PDF.
pdf_busy: En este momento se están creando muchos PDF. Inténtelo de nuevo en un minuto.
pdf_failed: No se pudo crear el PDF. Las respuestas están a salvo y puede imprimirlas desde la página donde aparecen.

live_preview: Vista previa
live_copy_rich: Copiar como texto con formato
live_copy_html: Copiar como HTML

button_review: Revisar las respuestas
button_change: Cambiar
review_title: Revise sus respuestas
review_intro: Si todo está bien, envíe sus respuestas con el botón que hay al final de esta página.
sent_before: Ya envió este formulario. Si lo envía de nuevo, contará como otro envío y el primero seguirá siendo válido.
sent_before_editable: Para corregir el primero, abra el enlace privado de ese envío.
challenge_title: Un paso más
challenge_wait: Espere {seconds} s y luego envíe sus respuestas con el botón de abajo. Esto ayuda a evitar el spam.
challenge_unmet: Aún no se ha enviado nada. Espere unos segundos y luego presione el botón de abajo. Esto ayuda a evitar el spam.

private_link_editable: Conserve este enlace para ver, cambiar o retirar sus respuestas. Cualquiera que lo tenga puede hacer lo mismo.
button_edit: Cambiar las respuestas
button_send_changes: Enviar los cambios
button_withdraw: Retirar
edit_intro: Está cambiando respuestas que ya envió. Las anteriores son válidas hasta que envíe los cambios.
edit_cancel: Dejarlas como están
edit_success: Gracias. Ahora tenemos sus respuestas tal como se muestran abajo.
changed_at: Cambiado el {time}
withdraw_question: ¿Quiere retirar sus respuestas?
withdraw_consequence: Dejarán de ser válidas y no podrá deshacer esta acción.
withdraw_yes: Sí, retirarlas
withdraw_no: No, conservarlas
withdraw_failed: No se pudieron retirar sus respuestas. Inténtelo de nuevo en un momento.
withdrawn_at: Retiró estas respuestas el {time}. Ya no son válidas.
already_sent_editable: Estas respuestas ya se enviaron. Para cambiarlas, abra de nuevo su enlace privado.
already_withdrawn: Estas respuestas se han retirado y ya no se pueden cambiar.

access_title: Este formulario está protegido
access_password: Escriba la contraseña que recibió.
access_password_label: Contraseña
access_password_wrong: La contraseña no es correcta. Revise las mayúsculas e inténtelo de nuevo.
access_attempts: Hubo demasiados intentos fallidos. Espere un minuto e inténtelo de nuevo.
access_invitation: Este formulario solo se abre con un enlace personal. Use el enlace de su invitación.
access_invitation_wrong: Este enlace está incompleto o se ha retirado. Abra el enlace completo o pida uno nuevo.
access_link_label: Pegue aquí su nuevo enlace
access_sign_in: Inicie sesión con la cuenta de su organización para abrir este formulario.
access_sign_in_again: Su sesión ha terminado. Inicie sesión de nuevo en una pestaña nueva. Luego vuelva a esta página y presione «Continuar».
access_wrong_account: Ha iniciado sesión como {person}. Esa cuenta no tiene acceso a este formulario.
access_unverified: Su cuenta no tiene una dirección de correo electrónico confirmada, y este formulario necesita una.
access_other_person: Este enlace privado es de otra persona.
access_kept: Aún no se ha enviado ni guardado nada. Sus respuestas siguen en esta página, así que no la cierre.
access_files_lost: "No se pudieron conservar estos archivos. Añádalos de nuevo después: {files}"
access_files_missing: "Aún no se ha enviado ni guardado nada. Añada de nuevo estos archivos: {files}"
access_other_guest: Aún no se ha enviado ni guardado nada. Ahora está rellenando este formulario como {person}. Revise primero las respuestas.
access_upload: No se aceptó el archivo porque su acceso ha caducado. Abra este formulario en una pestaña nueva para volver a entrar. Luego añada el archivo aquí de nuevo.
access_download: Este archivo pertenece a un formulario protegido. Abra primero el formulario y después este archivo.
access_unchecked: El servidor no pudo comprobar su acceso. Inténtelo de nuevo en un momento.
already_answered: Ya envió este formulario, y solo se puede enviar una vez.
button_sign_in: Iniciar sesión
button_sign_in_other: Usar otra cuenta
button_sign_out: Cerrar sesión
button_try_again: Intentar de nuevo
signed_in_as: Sesión iniciada como {person}
invited_as: Este enlace es para {person}. Las respuestas se envían con ese nombre.
signed_in_title: Ha iniciado sesión
signed_in_return: Cierre esta pestaña y presione «Continuar» en la página donde están sus respuestas.
sign_in_failed_title: No ha iniciado sesión
sign_in_failed: El inicio de sesión se canceló, tardó demasiado o falló. Para iniciar sesión debe permitir las cookies.
sign_in_unreachable: El inicio de sesión de su organización no está disponible en este momento. Inténtelo de nuevo más tarde.
private_link_own_draft: Encontrará este borrador cada vez que inicie sesión, en cualquier dispositivo. Se elimina {days} día(s) después de la última vez que lo guarde.
private_link_own_sent: Este enlace lleva a sus respuestas. Solo usted puede abrirlo, después de iniciar sesión.
email_sender: Enviado por {person}

invitation_subject: "Invitación: {title}"
invitation_reminder_subject: "Recordatorio: {title}"
invitation_greeting: "Hola, {name}:"
invitation_text: Le invitamos a completar «{title}».
invitation_reminder: Aún no tenemos sus respuestas a «{title}».
invitation_open: Abrir el formulario
invitation_personal: Este enlace es solo para usted, así que no lo comparta. Puede enviar el formulario una sola vez.
