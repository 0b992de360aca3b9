date_format: DD/MM/YYYY
decimal_separator: ","
date_hint: DD/MM/AAAA
time_hint: HH:MM

error_required: Responda a esta pergunta.
error_required_choice: Escolha uma resposta.
error_required_tick: Marque esta caixa para continuar.
error_required_file: Adicione um arquivo.
error_required_signature: Assine aqui.
error_min: Escreva {limit} ou mais.
error_max: Escreva {limit} ou menos.
error_maxlength: Encurte o texto. O máximo de caracteres é {limit}.
error_match: Esta resposta não está no formato esperado.
error_email: Escreva um só endereço de e-mail, como name@example.org.
error_number: Escreva um número, como {example}. Não inclua unidades nem separadores de milhares.
error_thousands: Escreva um número sem separador de milhares, como {whole}. Para indicar casas decimais, escreva {decimal}.
error_integer: Escreva um número inteiro, só com dígitos.
error_step: Escreva um múltiplo de {limit}.
error_digits: Use menos dígitos. O máximo é {limit}.
error_too_few: Escolha pelo menos {limit}.
error_too_many: Escolha no máximo {limit}.
error_date: Escreva uma data válida, como {example}.
error_time: Escreva uma hora válida, como {example}.
error_datetime: Escreva uma data e uma hora válidas, como {example}.
error_two_days: Esta data pode indicar dois dias diferentes. Escreva {one} ou {other}.
error_start: Escreva {limit} ou um momento posterior.
error_end: Escreva {limit} ou um momento anterior.
error_choice: Esta opção não está disponível. Escolha outra.
error_full: Não há mais vagas em “{choice}”. Escolha outra resposta.
error_too_few_places: "Em “{choice}” não há vagas suficientes para tudo o que indicou. Vagas restantes: {limit}."
error_from_link: Este dado vem do link que abriu, mas não consta dele ou está errado.
error_minlength: Escreva mais. O mínimo de caracteres é {limit}.
error_minwords: Escreva mais. O mínimo de palavras é {limit} e o seu texto tem {count}.
error_maxwords: Encurte o texto. O máximo de palavras é {limit} e o seu texto tem {count}.
error_iban: Escreva um IBAN válido. Verifique se falta algum caractere ou se algum está errado.
error_luhn: Verifique se falta algum dígito neste número ou se algum está errado.
error_phone: Escreva um número de telefone com o código de área, como {example}.
error_url: Escreva o endereço de um site, como example.org ou https://example.org/page.
error_month: Escreva um mês e um ano, como {example}.
error_rating: Escolha um número de {min} a {max}.
error_tick: Esta resposta deve ser verdadeiro ou falso. Marque a caixa ou deixe-a em branco.
error_exclusive: Escolha “{choice}” ou as outras respostas, mas não as duas coisas.
error_other: Escreva a sua resposta no campo de “{choice}”.
error_other_unchosen: Escolha “{choice}” ou deixe em branco o campo dessa opção.
error_search: Escolha uma resposta da lista.
error_rows: Remova as linhas a mais. O máximo é {limit}.
error_fileext: "O tipo do arquivo “{file}” não é permitido aqui. Tipos permitidos: {limit}."
error_filesize: O arquivo “{file}” não cabe. Os arquivos podem ocupar {limit} no total.
error_file_empty: O arquivo “{file}” está vazio. Verifique-o e adicione-o novamente.
error_rule: Esta resposta não é compatível com as outras.
error_shape: Esta resposta tem uma estrutura que o campo não aceita.
error_picture: A assinatura deve ser uma imagem JPEG ou PNG.
error_data_url: O conteúdo de um arquivo deve ser um URL de dados (data URL).
error_file_lost: Não foi possível guardar o arquivo “{file}”. Adicione-o novamente.
error_file_gone: O arquivo “{file}” já não está no servidor. Adicione-o novamente.
error_pages: tem erros
limit_rows: O máximo de linhas é {limit} (limits.cloneRows).
limit_all_rows: O máximo de linhas em todo o formulário é {limit} (limits.cloneRows).
limit_text: Encurte o texto. O máximo de caracteres é {limit} (limits.textLength).
limit_files: O máximo de arquivos é {limit} (limits.uploadCount).
limit_pending: Não há espaço para “{file}”. Os arquivos ainda não enviados que vêm do seu endereço podem ocupar {limit} (limits.pendingUploads). Remova um arquivo ou tente novamente daqui a uma hora.
limit_all_pending: Não há espaço para “{file}”. Os arquivos ainda não enviados que estão no servidor podem ocupar {limit} no total (limits.pendingUploads). Use um arquivo menor ou tente novamente mais tarde.

form_valid: As suas respostas foram guardadas.
form_invalid: As suas respostas foram guardadas, mas é preciso verificar algumas antes de enviar.
questions_left: Falta responder a {count} perguntas.
questions_left_one: Falta responder a {count} pergunta.
next_prevented: Verifique estas respostas antes de continuar.
wizard_ended: De acordo com as suas respostas, este é o último passo. Já pode enviá-las.
link_incomplete: O link que abriu está incompleto, por isso não é possível enviar este formulário. Abra o link completo ou peça um novo.
save_prevented: Ainda não foi guardado nada. Verifique estas respostas.
send_prevented: Ainda não foi enviado nada. Verifique estas respostas.
send_success: Obrigado. As suas respostas foram enviadas.
send_failed: O servidor não conseguiu guardar as suas respostas. Elas continuam nesta página. Tente novamente daqui a pouco.
send_full: Nada foi enviado, porque a última vaga já foi preenchida. As suas respostas continuam nesta página e poderá enviá-las se abrir uma vaga.
send_nowhere: Nada foi enviado, porque este formulário não indica quem deve receber estas respostas. O erro é nosso e ficou anotado no sistema. As suas respostas continuam nesta página.
draft_full: Neste momento, todas as vagas estão preenchidas. Só poderá enviar este formulário se abrir uma vaga.
offline: Sem acesso à Internet. As suas respostas continuam nesta página e poderá enviá-las quando o acesso voltar.
limit_fields: O pedido ultrapassa o máximo de valores, que é {limit}, por isso nada foi guardado (limits.fields).
limit_body: As respostas ocupam mais de {limit}, por isso nada foi guardado (limits.bodySize).
limit_rate: O seu endereço enviou pedidos em excesso. O máximo é {limit} por minuto (limits.postsPerMinute). Aguarde um minuto e tente novamente.
honeypot: O seu navegador preencheu um campo oculto que serve para bloquear robôs. Nada se perdeu. Tente novamente.
key_reused: Esta Idempotency-Key já foi usada com outros dados.
conflict: Depois de esta página ser aberta, você ou outra pessoa guardou este formulário. As suas últimas alterações ainda não foram guardadas. Escolha as respostas que quer manter e depois guarde ou envie novamente.
conflict_mine: A sua resposta
conflict_theirs: A resposta guardada
conflict_displaced: Com as alterações das duas versões, estas respostas ficam ocultas e serão descartadas.
form_changed: Este formulário mudou desde que o abriu. Leia-o novamente antes de enviar.
form_changed_unsent: Nada foi enviado nem guardado, porque este formulário mudou desde que o abriu. Leia-o novamente, verifique as suas respostas e tente outra vez.
form_changed_dropped: O formulário já não pede os dados a seguir, por isso não serão enviados. Copie o que ainda for necessário.
form_now_shared: As respostas deste formulário agora são comuns a todos. Qualquer pessoa com o endereço do formulário pode vê-las e alterá-las.
draft_restored: As suas respostas não enviadas foram recuperadas.
draft_found: Há respostas suas não enviadas neste navegador, mas o formulário foi guardado ou mudou desde então.
draft_unrestored: Há respostas suas não enviadas neste navegador.
draft_restore: Recuperar
draft_discard: Descartar
title_error: Erro

button_save: Guardar
button_send: Enviar
button_update: Atualizar o formulário
button_back: Voltar
button_next: Avançar
button_continue: Continuar
wizard_progress: Passo {number} de {count}
places_left: restam {count} vagas
places_left_one: resta {count} vaga
places_none: sem vagas
button_close: Fechar
button_clone: Adicionar mais
button_clear: Limpar
button_remove: Remover
button_up: Mover {item} para cima
button_down: Mover {item} para baixo
button_earlier: Mover {item} para a posição anterior
button_later: Mover {item} para a posição seguinte
button_calendar: Escolher {label}
button_tooltip: Ajuda sobre {label}
button_modal: Mais informações sobre {label}
button_upload: Escolher arquivos
button_upload_replace: Adicionar mais arquivos
update_hint: Algumas perguntas dependem das suas respostas. Atualize o formulário para vê-las.
language_switch: Idioma
optional: opcional
required: obrigatório
pages_of: Páginas de {label}
scrolling_area: Área de rolagem
new_tab: abre em nova aba
upload_info: ou arraste-os para aqui
upload_limit: Até {limit}
upload_error: Não foi possível carregar o arquivo “{file}”. Verifique o acesso à Internet e adicione o arquivo novamente.
upload_folder: “{file}” é uma pasta. Adicione os arquivos que ela contém ou crie um único arquivo ZIP com eles.
upload_unreadable: Não foi possível ler o arquivo “{file}”. Guarde uma cópia neste dispositivo e adicione essa cópia.
upload_done: O arquivo “{file}” foi carregado.
upload_waiting: Aguarde o fim do carregamento dos arquivos.
uploaded_file: Arquivos carregados
uploaded_original: Abrir este arquivo
label_signature_delete: Limpar
label_signature_replace: Assinar novamente
signature_draw: Assine aqui
signature_type: Escreva o seu nome completo para assinar
signature_or_type: Ou escreva o seu nome completo
signature_drawn: Assinatura desenhada
signature_typed: "{name} (assinatura digitada)"
added: Adicionou-se {item}.
removed: Removeu-se {item}.
moved: "{item} está agora na posição {position} de {count}."
previous_month: Mês anterior
next_month: Mês seguinte
calendar_failed: Não foi possível carregar o calendário. Escreva a sua resposta.
honeypot_label: Deixe este campo em branco
footnotes: Notas de rodapé
footnote_back: Voltar ao texto
back_to_form: Voltar ao formulário
choice_other: Outra opção
other_box: "{choice}: a sua resposta"
tick_yes: Sim
tick_no: Não
rating_of: "{value} de {max}"
month_hint: Por exemplo, {example}
search_prompt: Escreva para pesquisar
search_none: Não há resultados. Verifique a ortografia ou escreva menos letras.
search_found: "Resultados: {count}. Use as teclas de seta para escolher."
search_more: "Resultados mostrados: {shown} de {count}. Escreva mais para encontrar o que procura."
words: "{count} palavras"
words_one: "{count} palavra"
characters: "{count} caracteres"
characters_one: "{count} caractere"
count_most: Pode escrever até {amount}.
count_least: Escreva pelo menos {amount}.
count_between: Escreva de {least} a {amount}.
count_exactly: Escreva {amount}.
count_left: Ainda pode escrever {amount}.
count_over: O texto tem {amount} a mais.
count_lacking: Adicione pelo menos {amount}.
count_entered: O texto tem {amount}.

email_text_attachments: Anexos
email_same_names: Alguns arquivos têm o mesmo nome. Estão anexados pela ordem desta lista.
email_admin_link: "Para a administração: abrir este envio (é preciso iniciar sessão)"
email_sent_at: Enviado em {time}
email_language: "Idioma utilizado: {language}"
email_changed_at: Alterado pelo remetente em {time}
email_withdrawn_at: Retirado pelo remetente em {time}
email_subject_changed: "Alterado: {subject}"
email_subject_withdrawn: "Retirado: {subject}"
email_changes: O que mudou
email_before: Antes
email_after: Agora
email_answers_changed: Todas as respostas como estão agora
email_answers_withdrawn: As respostas que já não são válidas
confirmation_changed: Recebemos as suas respostas alteradas.
confirmation_withdrawn: As suas respostas foram retiradas a seu pedido.
confirmation_answers: As suas respostas
confirmation_reason: Este endereço foi indicado no nosso formulário. Se não o indicou, pode ignorar este e-mail.
email_files_too_large: "Estes arquivos são grandes demais para este e-mail e não foram anexados:"
email_files_refused: "O servidor de e-mail recusou estes arquivos, por isso não foram anexados. Podem ser perigosos:"
email_files_kept: Ficam guardados até {date}. Quem administra os formulários pode encontrá-los em Outbox, como {id}.
email_answers_in_file: As respostas estão em {file}.
email_not_attached: (não anexado)
email_no_pdf: Não foi possível criar o PDF destas respostas, por isso não foi anexado. A causa está no log do servidor.
email_no_reply: Uma resposta a este e-mail não chega automaticamente a {address}. Escreva diretamente para esse endereço.
error_link_expired: Este link expirou ou o arquivo correspondente foi apagado.
no_answer: (sem resposta)

home_title: Formulários
home_empty: Não há formulários nesta lista. Use o endereço que recebeu.
error_notfound: Não há nenhum formulário neste endereço.
title_notfound: Página não encontrada
title_refused: Não foi possível aceitar este pedido
title_failed: Ocorreu um erro
error_general: O erro é nosso e ficou anotado no sistema. Tente novamente mais tarde.
error_unavailable: Este formulário não está disponível neste momento. Tente novamente mais tarde.
error_cross_site: Este formulário só pode ser enviado a partir da sua própria página.

reference: Referência
private_link: O seu link privado
private_link_draft: Guarde este link para continuar mais tarde, em qualquer dispositivo. Qualquer pessoa com o link pode ver e alterar as suas respostas. O rascunho é apagado {days} dia(s) depois de ser guardado pela última vez.
private_link_sent: Este link mostra as suas respostas tal como foram enviadas. Qualquer pessoa com o link pode lê-las.
button_copy: Copiar
copied: Copiado
button_print: Imprimir
form_closed: Este formulário está encerrado e já não aceita respostas. Agradecemos o seu interesse.
form_unopened: Este formulário ainda não está aberto. Aceita respostas a partir de {time}.
form_full: Todas as vagas estão preenchidas, por isso este formulário já não aceita respostas. Agradecemos o seu interesse.
already_sent: Estas respostas já foram enviadas e não podem ser alteradas.
not_sent_copy: O que escreveu aqui não foi enviado. Aparece abaixo para que possa guardar uma cópia.
link_expired: Este link privado expirou ou as respostas correspondentes foram apagadas.
closes_at: Este formulário aceita respostas até {time}.
other_answers: Outras respostas guardadas
copy_lacks_version: O texto que este formulário tinha quando estas respostas foram enviadas não foi guardado. As respostas aparecem com as perguntas atuais, que podem ser diferentes.

button_pdf: Fazer download do PDF
pdf_page: Página {page} de {pages}
pdf_saved_at: Guardado pela última vez em {time}
pdf_draft: Isto é um rascunho. Estas respostas não foram enviadas.
pdf_replaced: Estas respostas foram substituídas por outras mais recentes.
pdf_withdrawn: Estas respostas foram retiradas.
pdf_file_missing: já não está no servidor
pdf_missing_glyphs: O servidor não tem fonte para alguns caracteres. No lugar de cada um aparece o seu número Unicode, entre colchetes. As respostas guardadas estão completas.
pdf_none: Não há respostas guardadas neste endereço, por isso não há PDF.
pdf_busy: Há muitos PDFs em preparação neste momento. Tente novamente daqui a um minuto.
pdf_failed: Não foi possível criar o PDF. As respostas estão seguras e pode imprimi-las na página onde aparecem.

live_preview: Pré-visualização
live_copy_rich: Copiar como texto formatado
live_copy_html: Copiar como HTML

button_review: Verificar as respostas
button_change: Alterar
review_title: Verifique as suas respostas
review_intro: Se estiver tudo certo, envie as suas respostas com o botão no fim desta página.
sent_before: Já enviou este formulário. Se o enviar novamente, contará como outro envio e o primeiro continuará válido.
sent_before_editable: Para corrigir o primeiro, abra o link privado desse envio.
challenge_title: Só mais um passo
challenge_wait: Aguarde {seconds} s e depois envie as suas respostas com o botão abaixo. Isto ajuda a evitar spam.
challenge_unmet: Ainda não foi enviado nada. Aguarde alguns segundos e depois pressione o botão abaixo. Isto ajuda a evitar spam.

private_link_editable: Guarde este link para ver, alterar ou retirar as suas respostas. Qualquer pessoa com o link pode fazer o mesmo.
button_edit: Alterar as respostas
button_send_changes: Enviar as alterações
button_withdraw: Retirar
edit_intro: Vai alterar respostas que já enviou. As anteriores continuam válidas até enviar as alterações.
edit_cancel: Deixar como estão
edit_success: Obrigado. Agora temos as suas respostas tal como aparecem abaixo.
changed_at: Alterado em {time}
withdraw_question: Quer retirar as suas respostas?
withdraw_consequence: Elas deixarão de ser válidas e não será possível desfazer esta ação.
withdraw_yes: Sim, retirar
withdraw_no: Não, manter
withdraw_failed: Não foi possível retirar as suas respostas agora. Tente novamente daqui a pouco.
withdrawn_at: Estas respostas foram retiradas a seu pedido em {time}. Já não são válidas.
already_sent_editable: Estas respostas já foram enviadas. Para alterá-las, abra novamente o seu link privado.
already_withdrawn: Estas respostas foram retiradas e já não podem ser alteradas.

access_title: Este formulário está protegido
access_password: Escreva a senha que recebeu.
access_password_label: Senha
access_password_wrong: A senha não está correta. Verifique as maiúsculas e tente novamente.
access_attempts: Houve muitas tentativas erradas. Aguarde um minuto e tente novamente.
access_invitation: Este formulário só abre com um link pessoal. Use o link do seu convite.
access_invitation_wrong: Este link está incompleto ou foi retirado. Abra o link completo ou peça um novo.
access_link_label: Cole aqui o seu novo link
access_sign_in: Inicie sessão com a conta da sua organização para abrir este formulário.
access_sign_in_again: A sua sessão terminou. Inicie sessão novamente em uma nova aba. Depois volte a esta página e pressione “Continuar”.
access_wrong_account: Iniciou sessão como {person}. Essa conta não tem acesso a este formulário.
access_unverified: A sua conta não tem um endereço de e-mail confirmado, e este formulário precisa de um.
access_other_person: Este link privado pertence a outra pessoa.
access_kept: Ainda não foi enviado nem guardado nada. As suas respostas continuam nesta página, por isso não a feche.
access_files_lost: "Não foi possível manter estes arquivos. Adicione-os novamente depois: {files}"
access_files_missing: "Ainda não foi enviado nem guardado nada. Adicione novamente estes arquivos: {files}"
access_other_guest: Ainda não foi enviado nem guardado nada. Agora está a preencher este formulário como {person}. Verifique primeiro as respostas.
access_upload: Não foi possível receber o arquivo, porque o seu acesso expirou. Abra este formulário em uma nova aba para voltar a entrar. Depois adicione o arquivo aqui novamente.
access_download: Este arquivo pertence a um formulário protegido. Abra primeiro o formulário e depois este arquivo.
access_unchecked: O servidor não conseguiu verificar o seu acesso. Tente novamente daqui a pouco.
already_answered: Já enviou este formulário, e só é possível enviá-lo uma vez.
button_sign_in: Iniciar sessão
button_sign_in_other: Usar outra conta
button_sign_out: Sair
button_try_again: Tentar novamente
signed_in_as: Sessão iniciada como {person}
invited_as: Este link é para {person}. As respostas são enviadas com esse nome.
signed_in_title: Sessão iniciada
signed_in_return: Feche esta aba e pressione “Continuar” na página que tem as suas respostas.
sign_in_failed_title: Sessão não iniciada
sign_in_failed: O início de sessão foi cancelado, demorou muito ou falhou. Para iniciar sessão, é preciso permitir cookies.
sign_in_unreachable: O início de sessão da sua organização não está disponível neste momento. Tente novamente mais tarde.
private_link_own_draft: Encontrará este rascunho sempre que iniciar sessão, em qualquer dispositivo. Ele é apagado {days} dia(s) depois de ser guardado pela última vez.
private_link_own_sent: Este link leva às suas respostas. Só abre com a sua conta, depois de iniciar sessão.
email_sender: Enviado por {person}

invitation_subject: "Convite: {title}"
invitation_reminder_subject: "Lembrete: {title}"
invitation_greeting: Olá, {name}!
invitation_text: Este é um convite para preencher “{title}”.
invitation_reminder: Ainda não recebemos as suas respostas a “{title}”.
invitation_open: Abrir o formulário
invitation_personal: Este link é só para seu uso, por isso não o passe a outras pessoas. Pode enviar o formulário uma só vez.
