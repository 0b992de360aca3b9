date_format: DD.MM.YYYY
decimal_separator: ","
date_hint: GG.AA.YYYY
time_hint: SS:DD

error_required: Bu soruyu yanıtlayın.
error_required_choice: Bir yanıt seçin.
error_required_tick: Devam etmek için bu kutuyu işaretleyin.
error_required_file: Bir dosya ekleyin.
error_required_signature: Burayı imzalayın.
error_min: "{limit} veya daha büyük bir sayı girin."
error_max: "{limit} veya daha küçük bir sayı girin."
error_maxlength: En fazla {limit} karakter kullanın.
error_match: Bu yanıt beklenen biçimde değil.
error_email: Tek bir e-posta adresi girin, örneğin name@example.org.
error_number: Bir sayı girin, örneğin {example}. Birim ve binlik ayırıcı kullanmayın.
error_thousands: Sayıyı binlik ayırıcı olmadan girin, örneğin {whole}. Ondalık sayı girmek istiyorsanız {decimal} yazın.
error_integer: Yalnızca rakam kullanarak bir tam sayı girin.
error_step: "{limit} sayısının katı olan bir sayı girin."
error_digits: En fazla {limit} rakam kullanın.
error_too_few: En az {limit} seçim yapın.
error_too_many: En fazla {limit} seçim yapın.
error_date: Geçerli bir tarih girin, örneğin {example}.
error_time: Geçerli bir saat girin, örneğin {example}.
error_datetime: Geçerli bir tarih ve saat girin, örneğin {example}.
error_two_days: Bu tarih iki farklı gün anlamına gelebilir. {one} veya {other} yazın.
error_start: "{limit} veya sonrasını girin."
error_end: "{limit} veya öncesini girin."
error_choice: Bu seçenek sunulmuyor. Başka birini seçin.
error_full: “{choice}” için yer kalmadı. Başka bir yanıt seçin.
error_too_few_places: “{choice}” seçeneğinde tüm kayıtlarınıza yetecek kadar yer yok. Yalnızca {limit} yer kaldı.
error_from_link: Bu bilgi, açtığınız bağlantıdan alınıyor ancak bağlantıda eksik veya hatalı.
error_minlength: En az {limit} karakter kullanın.
error_minwords: En az {limit} kelime kullanın. Şu ana kadar {count} kelime kullandınız.
error_maxwords: En fazla {limit} kelime kullanın. Şu ana kadar {count} kelime kullandınız.
error_iban: Geçerli bir IBAN girin. Hatalı veya eksik karakter olup olmadığını kontrol edin.
error_luhn: Bu numarada hatalı veya eksik rakam olup olmadığını kontrol edin.
error_phone: Telefon numarasını alan koduyla birlikte girin, örneğin {example}.
error_url: Bir web adresi girin, örneğin example.org veya https://example.org/page.
error_month: Ay ve yıl girin, örneğin {example}.
error_rating: "{min} ile {max} arasında bir sayı seçin."
error_tick: Bu yanıt true veya false olmalıdır. Kutuyu işaretleyin veya boş bırakın.
error_exclusive: Ya “{choice}” seçeneğini ya da diğer yanıtları seçin.
error_other: Yanıtınızı “{choice}” seçeneğinin alanına yazın.
error_other_unchosen: “{choice}” seçeneğini işaretleyin veya bu seçeneğin alanını temizleyin.
error_search: Listeden bir yanıt seçin.
error_rows: En fazla {limit} satır kullanın.
error_fileext: "“{file}” dosyasının türü burada kullanılamaz. İzin verilen türler: {limit}."
error_filesize: “{file}” dosyası sığmıyor. Dosyaların toplam boyutu en fazla {limit} olabilir.
error_file_empty: “{file}” dosyası boş. Dosyayı kontrol edip yeniden ekleyin.
error_rule: Bu yanıt diğer yanıtlarla uyuşmuyor.
error_shape: Bu yanıtın yapısı bu alana uygun değil.
error_picture: İmza, JPEG veya PNG biçiminde bir resim olmalıdır.
error_data_url: Dosya içeriği data URL biçiminde olmalıdır.
error_file_lost: “{file}” dosyası kaydedilemedi. Dosyayı yeniden ekleyin.
error_file_gone: “{file}” dosyası artık sunucuda değil. Dosyayı yeniden ekleyin.
error_pages: hata içeriyor
limit_rows: En fazla {limit} satır kabul edilebilir (limits.cloneRows).
limit_all_rows: Formun tamamında en fazla {limit} satır olabilir (limits.cloneRows).
limit_text: En fazla {limit} karakter kullanın (limits.textLength).
limit_files: En fazla {limit} dosya kabul edilebilir (limits.uploadCount).
limit_pending: “{file}” dosyası için yer yok. Adresinizden yüklenen ve henüz gönderilmemiş dosyalar en fazla {limit} yer kaplayabilir (limits.pendingUploads). Bir dosyayı kaldırın veya bir saat sonra yeniden deneyin.
limit_all_pending: “{file}” dosyası için yer yok. Sunucudaki henüz gönderilmemiş tüm dosyalar en fazla {limit} yer kaplayabilir (limits.pendingUploads). Daha küçük bir dosya kullanın veya daha sonra yeniden deneyin.

form_valid: Yanıtlarınız kaydedildi.
form_invalid: Yanıtlarınız kaydedildi ancak göndermeden önce bazılarını kontrol etmeniz gerekiyor.
questions_left: Yanıtlanacak {count} soru kaldı.
questions_left_one: Yanıtlanacak {count} soru kaldı.
next_prevented: Devam etmeden önce lütfen bu yanıtları kontrol edin.
wizard_ended: Verdiğiniz yanıtlara göre bu son adım. Yanıtlarınızı şimdi gönderebilirsiniz.
link_incomplete: Açtığınız bağlantı eksik olduğu için bu form gönderilemiyor. Bağlantının tamamını açın veya yeni bir bağlantı isteyin.
save_prevented: Henüz hiçbir şey kaydedilmedi. Lütfen bu yanıtları kontrol edin.
send_prevented: Henüz hiçbir şey gönderilmedi. Lütfen bu yanıtları kontrol edin.
send_success: Teşekkür ederiz. Yanıtlarınız gönderildi.
send_failed: Sunucu yanıtlarınızı kaydedemedi. Yanıtlarınız bu sayfada duruyor. Lütfen biraz sonra yeniden deneyin.
send_full: Son yer de dolduğu için hiçbir şey gönderilmedi. Yanıtlarınız bu sayfada duruyor. Yer açılırsa gönderebilirsiniz.
send_nowhere: Bu formda bu tür yanıtlar için bir alıcı belirtilmediğinden hiçbir şey gönderilmedi. Hata bizden kaynaklanıyor ve kayda alındı. Yanıtlarınız bu sayfada duruyor.
draft_full: Şu anda tüm yerler dolu. Bu formu ancak yer açılırsa gönderebilirsiniz.
offline: İnternete bağlı değilsiniz. Yanıtlarınız bu sayfada kalır. Yeniden bağlandığınızda gönderebilirsiniz.
limit_fields: İstekteki değer sayısı {limit} sınırını aştığı için hiçbir şey kaydedilmedi (limits.fields).
limit_body: Yanıtların boyutu {limit} sınırını aştığı için hiçbir şey kaydedilmedi (limits.bodySize).
limit_rate: Adresinizden bir dakika içinde gelen istek sayısı {limit} sınırını aştı (limits.postsPerMinute). Bir dakika bekleyip yeniden deneyin.
honeypot: Tarayıcınız, robotları engellemeye yarayan gizli bir alanı doldurdu. Hiçbir şey kaybolmadı. Lütfen yeniden deneyin.
key_reused: Bu Idempotency-Key daha önce başka verilerle kullanıldı.
conflict: Bu sayfa açıldıktan sonra form sizin tarafınızdan veya başka biri tarafından kaydedildi. Son değişiklikleriniz henüz kaydedilmedi. Hangi yanıtların kalacağını seçin, ardından yeniden kaydedin veya gönderin.
conflict_mine: Sizin yanıtınız
conflict_theirs: Kayıtlı yanıt
conflict_displaced: İki tarafın değişiklikleri birleşince bu yanıtlar gizleniyor ve silinecek.
form_changed: Bu form siz açtıktan sonra değişti. Lütfen göndermeden önce yeniden okuyun.
form_changed_unsent: Bu form siz açtıktan sonra değiştiği için hiçbir şey gönderilmedi veya kaydedilmedi. Lütfen formu yeniden okuyun, yanıtlarınızı kontrol edin ve bir kez daha deneyin.
form_changed_dropped: Aşağıdaki bilgiler artık formda istenmediği için gönderilmeyecek. İhtiyacınız olanları kopyalayın.
form_now_shared: Bu formun yanıtları artık paylaşılıyor. Formun adresini bilen herkes yanıtları görebilir ve değiştirebilir.
draft_restored: Gönderilmemiş yanıtlarınız geri getirildi.
draft_found: Bu tarayıcıda gönderilmemiş yanıtlarınız var ancak form o zamandan beri kaydedildi veya değişti.
draft_unrestored: Bu tarayıcıda gönderilmemiş yanıtlarınız var.
draft_restore: Yanıtları geri getir
draft_discard: Yanıtları sil
title_error: Hata

button_save: Kaydet
button_send: Gönder
button_update: Formu güncelle
button_back: Geri
button_next: İleri
button_continue: Devam et
wizard_progress: Adım {number} / {count}
places_left: "{count} yer kaldı"
places_left_one: "{count} yer kaldı"
places_none: dolu
button_close: Kapat
button_clone: Bir tane daha ekle
button_clear: Temizle
button_remove: Kaldır
button_up: "Yukarı taşı: {item}"
button_down: "Aşağı taşı: {item}"
button_earlier: "Önceki sıraya taşı: {item}"
button_later: "Sonraki sıraya taşı: {item}"
button_calendar: "Seç: {label}"
button_tooltip: "{label} için ipucu"
button_modal: "{label} hakkında daha fazla bilgi"
button_upload: Dosya seç
button_upload_replace: Başka dosya ekle
update_hint: Bazı sorular yanıtlarınıza bağlıdır. Bu soruları görmek için formu güncelleyin.
language_switch: Dil
optional: isteğe bağlı
required: zorunlu
pages_of: "Sayfalar: {label}"
scrolling_area: Kaydırılabilir alan
new_tab: yeni sekmede açılır
upload_info: veya dosyaları buraya bırakın
upload_limit: En fazla {limit}
upload_error: “{file}” dosyası yüklenemedi. İnternet bağlantınızı kontrol edip dosyayı yeniden ekleyin.
upload_folder: “{file}” bir klasör. İçindeki dosyaları ekleyin veya klasörü tek bir ZIP dosyasına dönüştürün.
upload_unreadable: “{file}” dosyası okunamadı. Bu cihaza bir kopyasını kaydedip o kopyayı ekleyin.
upload_done: “{file}” dosyası yüklendi.
upload_waiting: Yüklemelerin bitmesi bekleniyor.
uploaded_file: Yüklenen dosyalar
uploaded_original: Bu dosyayı aç
label_signature_delete: Temizle
label_signature_replace: Yeniden imzala
signature_draw: Burayı imzalayın
signature_type: İmzalamak için adınızı ve soyadınızı yazın
signature_or_type: Ya da adınızı ve soyadınızı yazın
signature_drawn: Elle çizilen imza
signature_typed: "{name} (klavyeyle yazıldı)"
added: "{item} eklendi."
removed: "{item} kaldırıldı."
moved: "{item} taşındı. Yeni sırası: {position} / {count}."
previous_month: Önceki ay
next_month: Sonraki ay
calendar_failed: Takvim yüklenemedi. Lütfen yanıtınızı yazın.
honeypot_label: Bu alanı boş bırakın
footnotes: Dipnotlar
footnote_back: Metindeki yerine dön
back_to_form: Forma dön
choice_other: Diğer
other_box: "{choice}: yanıtınız"
tick_yes: Evet
tick_no: Hayır
rating_of: "{max} üzerinden {value}"
month_hint: Örneğin {example}
search_prompt: Aramak için yazın
search_none: Sonuç bulunamadı. Yazımı kontrol edin veya daha az harf yazın.
search_found: "{count} sonuç bulundu. Seçmek için ok tuşlarını kullanın."
search_more: "{count} sonuçtan ilk {shown} tanesi gösteriliyor. Aradığınızı bulmak için yazmaya devam edin."
words: "{count} kelime"
words_one: "{count} kelime"
characters: "{count} karakter"
characters_one: "{count} karakter"
count_most: En fazla {amount} girebilirsiniz.
count_least: En az {amount} girin.
count_between: En az {least}, en fazla {amount} girin.
count_exactly: Tam olarak {amount} girin.
count_left: "{amount} daha girebilirsiniz."
count_over: Sınırı {amount} aştınız.
count_lacking: En az {amount} daha ekleyin.
count_entered: "{amount} girdiniz."

email_text_attachments: Ekler
email_same_names: Bazı dosyaların adı aynı. Dosyalar bu listedeki sırayla eklendi.
email_admin_link: "Yetkililer için: bu gönderimi açın (oturum açmak gerekir)"
email_sent_at: "{time} tarihinde gönderildi"
email_language: "Kullanılan dil: {language}"
email_changed_at: Gönderen tarafından {time} tarihinde değiştirildi
email_withdrawn_at: Gönderen tarafından {time} tarihinde geri çekildi
email_subject_changed: "Değiştirildi: {subject}"
email_subject_withdrawn: "Geri çekildi: {subject}"
email_changes: Değişiklikler
email_before: Önce
email_after: Şimdi
email_answers_changed: Tüm yanıtların son hâli
email_answers_withdrawn: Artık geçerli olmayan yanıtlar
confirmation_changed: Değiştirdiğiniz yanıtları aldık.
confirmation_withdrawn: Yanıtlarınızı geri çektiniz.
confirmation_answers: Yanıtlarınız
confirmation_reason: Bu adres formumuza girildi. Adresi siz girmediyseniz bu e-postayı yok sayabilirsiniz.
email_files_too_large: "Şu dosyalar bu e-posta için çok büyük olduğundan eklenmedi:"
email_files_refused: "Şu dosyalar e-posta sunucusu tarafından reddedildiği için eklenmedi. Bu dosyalar zararlı olabilir:"
email_files_kept: Dosyalar {date} tarihine kadar saklanır. Formları yöneten kişi bunları giden kutusunda (Outbox) {id} adıyla bulabilir.
email_answers_in_file: Yanıtlar {file} dosyasındadır.
email_not_attached: (eklenmedi)
email_no_pdf: Bu yanıtların PDF dosyası oluşturulamadığı için eklenmedi. Nedeni sunucu günlüğünde yazıyor.
email_no_reply: Bu e-postaya vereceğiniz yanıt {address} adresine kendiliğinden ulaşmaz. Doğrudan o adrese yazın.
error_link_expired: Bu bağlantının süresi dolmuş veya dosyası silinmiş.
no_answer: (yanıt yok)

home_title: Formlar
home_empty: Burada listelenen bir form yok. Size verilen adresi kullanın.
error_notfound: Bu adreste bir form yok.
title_notfound: Sayfa bulunamadı
title_refused: Bu istek kabul edilmedi
title_failed: Bir sorun oluştu
error_general: Hata bizden kaynaklanıyor ve kayda alındı. Lütfen daha sonra yeniden deneyin.
error_unavailable: Bu form şu anda kullanılamıyor. Lütfen daha sonra yeniden deneyin.
error_cross_site: Bu form yalnızca kendi sayfasından gönderilebilir.

reference: Referans numarası
private_link: Özel bağlantınız
private_link_draft: Daha sonra herhangi bir cihazdan devam etmek için bu bağlantıyı saklayın. Bağlantıya sahip olan herkes yanıtlarınızı görebilir ve değiştirebilir. Taslak, son kaydedişinizden {days} gün sonra silinir.
private_link_sent: Bu bağlantı, yanıtlarınızı gönderdiğiniz hâliyle gösterir. Bağlantıya sahip olan herkes yanıtlarınızı okuyabilir.
button_copy: Kopyala
copied: Kopyalandı
button_print: Yazdır
form_closed: Bu form kapandı ve artık yanıt kabul etmiyor. İlginiz için teşekkür ederiz.
form_unopened: Bu form henüz açılmadı. Yanıtlar {time} tarihinden itibaren kabul edilecek.
form_full: Tüm yerler dolduğu için bu form artık yanıt kabul etmiyor. İlginiz için teşekkür ederiz.
already_sent: Bu yanıtlar daha önce gönderildi ve artık değiştirilemez.
not_sent_copy: Buraya girdiğiniz bilgiler gönderilmedi. Bir kopyasını saklayabilmeniz için aşağıda gösteriliyor.
link_expired: Bu özel bağlantının süresi dolmuş veya yanıtları silinmiş.
closes_at: Bu form {time} tarihine kadar yanıt kabul ediyor.
other_answers: Diğer kayıtlı yanıtlar
copy_lacks_version: Formun, bu yanıtlar gönderildiği sıradaki metni saklanmadı. Yanıtlar güncel sorularla gösteriliyor. Bu sorular farklı olabilir.

button_pdf: PDF indir
pdf_page: Sayfa {page} / {pages}
pdf_saved_at: En son {time} tarihinde kaydedildi
pdf_draft: Bu bir taslaktır. Bu yanıtlar gönderilmedi.
pdf_replaced: Bu yanıtların yerini daha yeni yanıtlar aldı.
pdf_withdrawn: Bu yanıtlar geri çekildi.
pdf_file_missing: artık sunucuda değil
pdf_missing_glyphs: Sunucuda bazı karakterler için yazı tipi yok. Bu karakterlerin yerine köşeli parantez içinde Unicode numaraları yazıldı. Kayıtlı yanıtlar eksiksizdir.
pdf_none: Bu adreste kayıtlı yanıt olmadığı için PDF dosyası da yok.
pdf_busy: Şu anda çok sayıda PDF dosyası oluşturuluyor. Lütfen bir dakika sonra yeniden deneyin.
pdf_failed: PDF dosyası oluşturulamadı. Yanıtlar güvende. Yanıtları, bulundukları sayfadan yazdırabilirsiniz.

live_preview: Ön izleme
live_copy_rich: Biçimli metin olarak kopyala
live_copy_html: HTML olarak kopyala

button_review: Yanıtları kontrol et
button_change: Değiştir
review_title: Yanıtlarınızı kontrol edin
review_intro: Her şey doğruysa yanıtlarınızı bu sayfanın sonundaki düğmeyle gönderin.
sent_before: Bu formu daha önce gönderdiniz. Yeniden gönderirseniz bu ayrı bir gönderim sayılır ve ilk gönderiminiz de geçerli kalır.
sent_before_editable: İlk gönderimi düzeltmek için o gönderimin özel bağlantısını açın.
challenge_title: Bir adım daha
challenge_wait: Lütfen {seconds} saniye bekleyin, ardından yanıtlarınızı aşağıdaki düğmeyle gönderin. Bu adım, istenmeyen iletileri engeller.
challenge_unmet: Henüz hiçbir şey gönderilmedi. Lütfen birkaç saniye bekleyin, ardından aşağıdaki düğmeye basın. Bu adım, istenmeyen iletileri engeller.

private_link_editable: Yanıtlarınızı görmek, değiştirmek veya geri çekmek için bu bağlantıyı saklayın. Bağlantıya sahip olan herkes aynı işlemleri yapabilir.
button_edit: Yanıtları değiştir
button_send_changes: Değişiklikleri gönder
button_withdraw: Geri çek
edit_intro: Daha önce gönderdiğiniz yanıtları değiştiriyorsunuz. Siz değişiklikleri gönderene kadar önceki yanıtlarınız geçerlidir.
edit_cancel: Olduğu gibi bırak
edit_success: Teşekkür ederiz. Yanıtlarınızı aşağıda gösterildiği hâliyle aldık.
changed_at: "{time} tarihinde değiştirildi"
withdraw_question: Yanıtlarınızı geri çekmek istiyor musunuz?
withdraw_consequence: Yanıtlarınız artık geçerli olmayacak. Bu işlemi geri alamazsınız.
withdraw_yes: Evet, geri çek
withdraw_no: Hayır, kalsın
withdraw_failed: Yanıtlarınız şu anda geri çekilemedi. Lütfen biraz sonra yeniden deneyin.
withdrawn_at: Bu yanıtları {time} tarihinde geri çektiniz. Yanıtlar artık geçerli değil.
already_sent_editable: Bu yanıtlar daha önce gönderildi. Değiştirmek için özel bağlantınızı yeniden açın.
already_withdrawn: Bu yanıtlar geri çekildi ve artık değiştirilemez.

access_title: Bu form korumalı
access_password: Size verilen şifreyi girin.
access_password_label: Şifre
access_password_wrong: Şifre yanlış. Büyük ve küçük harfleri kontrol edip yeniden deneyin.
access_attempts: Çok fazla yanlış deneme yapıldı. Bir dakika bekleyip yeniden deneyin.
access_invitation: Bu form yalnızca kişisel bir bağlantıyla açılır. Davetinizdeki bağlantıyı kullanın.
access_invitation_wrong: Bu bağlantı eksik veya geri çekilmiş. Bağlantının tamamını açın veya yeni bir bağlantı isteyin.
access_link_label: Yeni bağlantınızı buraya yapıştırın
access_sign_in: Bu formu açmak için kurum hesabınızla oturum açın.
access_sign_in_again: Oturumunuz sona erdi. Yeni bir sekmede yeniden oturum açın. Ardından bu sayfaya dönüp “Devam et” düğmesine basın.
access_wrong_account: "{person} olarak oturum açtınız. Bu hesabın bu forma erişimi yok."
access_unverified: Hesabınızda doğrulanmış bir e-posta adresi yok. Bu form için böyle bir adres gerekiyor.
access_other_person: Bu özel bağlantı başka birine ait.
access_kept: Henüz hiçbir şey gönderilmedi veya kaydedilmedi. Yanıtlarınız bu sayfada duruyor. Lütfen sayfayı kapatmayın.
access_files_lost: "Şu dosyalar saklanamadı, lütfen bunları daha sonra yeniden ekleyin: {files}"
access_files_missing: "Henüz hiçbir şey gönderilmedi veya kaydedilmedi. Lütfen şu dosyaları yeniden ekleyin: {files}"
access_other_guest: Henüz hiçbir şey gönderilmedi veya kaydedilmedi. Bu formu artık {person} olarak dolduruyorsunuz. Lütfen önce yanıtları kontrol edin.
access_upload: Erişiminiz sona erdiği için dosya alınmadı. Yeniden erişmek için bu formu yeni bir sekmede açın. Ardından dosyayı buraya yeniden ekleyin.
access_download: Bu dosya korumalı bir forma aittir. Önce formu, sonra bu dosyayı açın.
access_unchecked: Sunucu şu anda erişiminizi kontrol edemedi. Lütfen biraz sonra yeniden deneyin.
already_answered: Bu formu daha önce gönderdiniz. Form yalnızca bir kez gönderilebilir.
button_sign_in: Oturum aç
button_sign_in_other: Başka hesap kullan
button_sign_out: Oturumu kapat
button_try_again: Yeniden dene
signed_in_as: "{person} olarak oturum açıldı"
invited_as: Bu bağlantı {person} içindir. Yanıtlar bu adla gönderilir.
signed_in_title: Oturum açtınız
signed_in_return: Bu sekmeyi kapatın ve yanıtlarınızın bulunduğu sayfada “Devam et” düğmesine basın.
sign_in_failed_title: Oturum açılmadı
sign_in_failed: Oturum açma iptal edildi, çok uzun sürdü veya başarısız oldu. Oturum açmak için çerezlere izin vermeniz gerekir.
sign_in_unreachable: Kurumunuzun oturum açma hizmetine şu anda ulaşılamıyor. Lütfen daha sonra yeniden deneyin.
private_link_own_draft: Herhangi bir cihazda oturum açtığınızda bu taslağı yeniden bulursunuz. Taslak, son kaydedişinizden {days} gün sonra silinir.
private_link_own_sent: Bu bağlantı yanıtlarınızı gösterir. Bağlantıyı yalnızca siz, oturum açtıktan sonra açabilirsiniz.
email_sender: "{person} tarafından gönderildi"

invitation_subject: "Davet: {title}"
invitation_reminder_subject: "Hatırlatma: {title}"
invitation_greeting: Merhaba {name},
invitation_text: Sizi “{title}” formunu doldurmaya davet ediyoruz.
invitation_reminder: “{title}” formuna yanıtlarınız henüz bize ulaşmadı.
invitation_open: Formu aç
invitation_personal: Bu bağlantı yalnızca sizin içindir, lütfen başkalarıyla paylaşmayın. Formu yalnızca bir kez gönderebilirsiniz.
