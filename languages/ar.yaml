date_format: DD/MM/YYYY
decimal_separator: "."
date_hint: DD/MM/YYYY
time_hint: HH:MM

error_required: يرجى الإجابة عن هذا السؤال.
error_required_choice: يرجى اختيار إجابة.
error_required_tick: يرجى تحديد هذا المربع للمتابعة.
error_required_file: يرجى إضافة ملف.
error_required_signature: يرجى التوقيع هنا.
error_min: يرجى إدخال عدد لا يقل عن {limit}.
error_max: يرجى إدخال عدد لا يزيد على {limit}.
error_maxlength: يرجى ألا يزيد عدد الأحرف على {limit}.
error_match: هذه الإجابة ليست بالصيغة المطلوبة.
error_email: يرجى إدخال عنوان بريد إلكتروني واحد، مثل name@example.org.
error_number: يرجى إدخال عدد، مثل {example}، دون وحدات قياس أو فواصل آلاف.
error_thousands: يرجى إدخال العدد دون فاصل آلاف، مثل {whole}. وإذا كان المقصود عددًا عشريًا، فيرجى كتابة {decimal}.
error_integer: يرجى إدخال عدد صحيح بلا كسور، بالأرقام فقط.
error_step: يرجى إدخال عدد من مضاعفات {limit}.
error_digits: يرجى ألا يزيد عدد الأرقام على {limit}.
error_too_few: يرجى ألا يقل عدد الخيارات المحددة عن {limit}.
error_too_many: يرجى ألا يزيد عدد الخيارات المحددة على {limit}.
error_date: يرجى إدخال تاريخ صحيح، مثل {example}.
error_time: يرجى إدخال وقت صحيح، مثل {example}.
error_datetime: يرجى إدخال تاريخ ووقت صحيحين، مثل {example}.
error_two_days: قد يشير هذا التاريخ إلى يومين مختلفين. يرجى كتابة {one} أو {other}.
error_start: يرجى إدخال {limit} أو ما بعد ذلك.
error_end: يرجى إدخال {limit} أو ما قبل ذلك.
error_choice: هذا الخيار غير متاح. يرجى اختيار غيره.
error_full: لم تبقَ أماكن في الخيار «{choice}». يرجى اختيار إجابة أخرى.
error_too_few_places: "لا تكفي الأماكن في الخيار «{choice}» لجميع إدخالاتك. عدد الأماكن المتبقية: {limit}."
error_from_link: تؤخذ هذه القيمة من الرابط الذي فتحته، وهي غير موجودة فيه أو غير صحيحة.
error_minlength: يرجى ألا يقل عدد الأحرف عن {limit}.
error_minwords: "يرجى ألا يقل عدد الكلمات عن {limit}. العدد الحالي: {count}."
error_maxwords: "يرجى ألا يزيد عدد الكلمات على {limit}. العدد الحالي: {count}."
error_iban: يرجى إدخال رقم آيبان (IBAN) صحيح، والتأكد من عدم وجود حرف أو رقم خاطئ أو ناقص.
error_luhn: يرجى مراجعة هذا الرقم، فقد تكون إحدى خاناته خاطئة أو ناقصة.
error_phone: يرجى إدخال رقم هاتف مع رمز المنطقة، مثل {example}.
error_url: يرجى إدخال عنوان موقع إلكتروني، مثل example.org أو https://example.org/page.
error_month: يرجى إدخال الشهر والسنة، مثل {example}.
error_rating: يرجى اختيار عدد من {min} إلى {max}.
error_tick: يجب أن تكون هذه الإجابة true أو false. يرجى تحديد المربع أو تركه فارغًا.
error_exclusive: يرجى اختيار إما «{choice}» وإما الإجابات الأخرى.
error_other: يرجى كتابة إجابتك في حقل «{choice}».
error_other_unchosen: يرجى تحديد الخيار «{choice}» أو مسح ما في حقله.
error_search: يرجى اختيار إجابة من القائمة.
error_rows: يرجى ألا يزيد عدد الصفوف على {limit}.
error_fileext: "نوع الملف «{file}» غير مقبول هنا. الأنواع المقبولة: {limit}."
error_filesize: "لا توجد مساحة كافية للملف «{file}». الحد الأقصى لحجم الملفات معًا: {limit}."
error_file_empty: الملف «{file}» فارغ. يرجى التحقق منه وإضافته مرة أخرى.
error_rule: هذه الإجابة لا تتوافق مع الإجابات الأخرى.
error_shape: هذه الإجابة بصيغة لا يقبلها الحقل.
error_picture: يجب أن يكون التوقيع صورة بصيغة JPEG أو PNG.
error_data_url: يجب أن يكون محتوى الملف بصيغة data URL.
error_file_lost: تعذّر حفظ الملف «{file}». يرجى إضافته مرة أخرى.
error_file_gone: لم يعد الملف «{file}» موجودًا على الخادم. يرجى إضافته مرة أخرى.
error_pages: توجد أخطاء
limit_rows: "الحد الأقصى لعدد الصفوف: {limit} (limits.cloneRows)."
limit_all_rows: "الحد الأقصى لعدد الصفوف في النموذج كله: {limit} (limits.cloneRows)."
limit_text: يرجى ألا يزيد عدد الأحرف على {limit} (limits.textLength).
limit_files: "الحد الأقصى لعدد الملفات: {limit} (limits.uploadCount)."
limit_pending: "لا توجد مساحة كافية للملف «{file}». الحد الأقصى لحجم الملفات التي رُفعت من عنوانك ولم تُرسل بعد: {limit} (limits.pendingUploads). يرجى إزالة ملف، أو المحاولة مرة أخرى بعد ساعة."
limit_all_pending: "لا توجد مساحة كافية للملف «{file}». الحد الأقصى لحجم جميع الملفات التي على الخادم ولم تُرسل بعد: {limit} (limits.pendingUploads). يرجى استخدام ملف أصغر، أو المحاولة مرة أخرى لاحقًا."

form_valid: تم حفظ إجاباتك.
form_invalid: تم حفظ إجاباتك، لكن بعضها يحتاج إلى مراجعة قبل الإرسال.
questions_left: بقي {count} سؤال دون إجابة.
questions_left_zero: لم تبقَ أسئلة دون إجابة ({count}).
questions_left_one: بقي سؤال واحد ({count}) دون إجابة.
questions_left_two: بقي سؤالان ({count}) دون إجابة.
questions_left_few: بقيت {count} أسئلة دون إجابة.
questions_left_many: بقي {count} سؤالًا دون إجابة.
next_prevented: يرجى مراجعة هذه الإجابات قبل المتابعة.
wizard_ended: بناءً على إجاباتك، هذه هي الخطوة الأخيرة. يمكنك إرسال إجاباتك الآن.
link_incomplete: الرابط الذي فتحته غير مكتمل، لذا لا يمكن إرسال هذا النموذج. يرجى فتح الرابط كاملًا أو طلب رابط جديد.
save_prevented: لم يُحفظ شيء بعد. يرجى مراجعة هذه الإجابات.
send_prevented: لم يُرسل شيء بعد. يرجى مراجعة هذه الإجابات.
send_success: شكرًا لك. تم إرسال إجاباتك.
send_failed: تعذّر على الخادم حفظ إجاباتك. ما زالت إجاباتك في هذه الصفحة، فيرجى المحاولة مرة أخرى بعد قليل.
send_full: لم يُرسل شيء لأن آخر مكان قد حُجز. ما زالت إجاباتك في هذه الصفحة، ويمكنك إرسالها إذا توفر مكان.
send_nowhere: لم يُرسل شيء لأن هذا النموذج لا يحدد جهة تستلم مثل هذه الإجابات. الخطأ من جانبنا، وقد تم تسجيله. ما زالت إجاباتك في هذه الصفحة.
draft_full: جميع الأماكن محجوزة حاليًا، لذا لا يمكنك إرسال هذا النموذج إلا إذا توفر مكان.
offline: لا يوجد اتصال بالإنترنت. ستبقى إجاباتك في هذه الصفحة، ويمكنك إرسالها عند عودة الاتصال.
limit_fields: يزيد عدد القيم في الطلب على {limit}، لذا لم يُحفظ شيء (limits.fields).
limit_body: يزيد حجم الإجابات على {limit}، لذا لم يُحفظ شيء (limits.bodySize).
limit_rate: زاد عدد الطلبات الواردة من عنوانك خلال دقيقة على {limit} (limits.postsPerMinute). يرجى الانتظار دقيقة ثم المحاولة مرة أخرى.
honeypot: ملأ متصفحك حقلًا مخفيًا مخصصًا لمنع البرامج الآلية. لم يُفقد شيء، فيرجى المحاولة مرة أخرى.
key_reused: سبق استخدام مفتاح Idempotency-Key هذا مع بيانات أخرى.
conflict: حُفظ هذا النموذج بعد فتح هذه الصفحة، من جانبك أو من جانب شخص آخر. لم تُحفظ تعديلاتك الأخيرة بعد. يرجى اختيار الإجابات المراد الاحتفاظ بها، ثم الحفظ أو الإرسال مرة أخرى.
conflict_mine: إجابتك
conflict_theirs: الإجابة المحفوظة
conflict_displaced: بعد دمج تعديلات الطرفين، أصبحت هذه الإجابات مخفية وستُحذف.
form_changed: تغيّر هذا النموذج منذ أن فتحته. يرجى قراءته مرة أخرى قبل إرساله.
form_changed_unsent: لم يُرسل شيء ولم يُحفظ، لأن هذا النموذج تغيّر منذ أن فتحته. يرجى قراءته من جديد ومراجعة إجاباتك، ثم المحاولة مرة أخرى.
form_changed_dropped: لم يعد النموذج يطلب البيانات التالية، لذا لن تُرسل. يرجى نسخ ما يلزمك منها.
form_now_shared: أصبحت إجابات هذا النموذج مشتركة، فيمكن لكل من لديه عنوان النموذج الاطلاع عليها وتعديلها.
draft_restored: تمت استعادة إجاباتك غير المرسلة.
draft_found: لديك إجابات غير مرسلة في هذا المتصفح، لكن النموذج حُفظ أو تغيّر بعد كتابتها.
draft_unrestored: لديك إجابات غير مرسلة في هذا المتصفح.
draft_restore: استعادة الإجابات
draft_discard: حذف الإجابات
title_error: خطأ

button_save: حفظ
button_send: إرسال
button_update: تحديث النموذج
button_back: السابق
button_next: التالي
button_continue: متابعة
wizard_progress: الخطوة {number} من {count}
places_left: بقي {count} مكان
places_left_zero: لم تبقَ أماكن ({count})
places_left_one: بقي مكان واحد ({count})
places_left_two: بقي مكانان ({count})
places_left_few: بقيت {count} أماكن
places_left_many: بقي {count} مكانًا
places_none: اكتمل العدد
button_close: إغلاق
button_clone: إضافة المزيد
button_clear: مسح
button_remove: إزالة
button_up: نقل {item} إلى الأعلى
button_down: نقل {item} إلى الأسفل
button_earlier: تقديم {item} في الترتيب
button_later: تأخير {item} في الترتيب
button_calendar: اختيار {label}
button_tooltip: تلميح عن {label}
button_modal: المزيد عن {label}
button_upload: اختيار ملفات
button_upload_replace: إضافة ملفات أخرى
update_hint: تعتمد بعض الأسئلة على إجاباتك. يرجى تحديث النموذج لعرضها.
language_switch: اللغة
optional: اختياري
required: مطلوب
pages_of: صفحات {label}
scrolling_area: منطقة قابلة للتمرير
new_tab: يُفتح في علامة تبويب جديدة
upload_info: أو إفلاتها هنا
upload_limit: "الحد الأقصى: {limit}"
upload_error: تعذّر رفع الملف «{file}». يرجى التحقق من الاتصال وإضافة الملف مرة أخرى.
upload_folder: «{file}» مجلد وليس ملفًا. يرجى إضافة الملفات التي بداخله، أو ضغطه في ملف ZIP واحد.
upload_unreadable: تعذّرت قراءة الملف «{file}». يرجى حفظ نسخة منه على هذا الجهاز ثم إضافتها.
upload_done: تم رفع الملف «{file}».
upload_waiting: في انتظار اكتمال رفع الملفات.
uploaded_file: الملفات المرفوعة
uploaded_original: فتح هذا الملف
label_signature_delete: مسح
label_signature_replace: إعادة التوقيع
signature_draw: التوقيع هنا
signature_type: يرجى كتابة اسمك الكامل للتوقيع
signature_or_type: أو كتابة اسمك الكامل
signature_drawn: توقيع بخط اليد
signature_typed: "{name} (بلوحة المفاتيح)"
added: تمت إضافة {item}.
removed: تمت إزالة {item}.
moved: أصبح ترتيب {item} الآن {position} من {count}.
previous_month: الشهر السابق
next_month: الشهر التالي
calendar_failed: تعذّر تحميل التقويم. يرجى كتابة إجابتك.
honeypot_label: يرجى ترك هذا الحقل فارغًا
footnotes: الحواشي
footnote_back: العودة إلى موضع الحاشية في النص
back_to_form: العودة إلى النموذج
choice_other: غير ذلك
other_box: "{choice}: إجابتك"
tick_yes: نعم
tick_no: لا
rating_of: "{value} من {max}"
month_hint: "مثال: {example}"
search_prompt: يرجى الكتابة للبحث
search_none: لا توجد نتائج. يرجى التحقق من الإملاء أو كتابة أحرف أقل.
search_found: "عدد النتائج: {count}. يمكنك الاختيار بمفاتيح الأسهم."
search_more: "النتائج المعروضة: أول {shown} من أصل {count}. يرجى كتابة المزيد لتضييق البحث."
words: "{count} كلمة"
words_zero: "{count} كلمة"
words_one: كلمة واحدة ({count})
words_two: كلمتان ({count})
words_few: "{count} كلمات"
words_many: "{count} كلمة"
characters: "{count} حرف"
characters_zero: "{count} حرف"
characters_one: حرف واحد ({count})
characters_two: حرفان ({count})
characters_few: "{count} أحرف"
characters_many: "{count} حرفًا"
count_most: "الحد الأقصى: {amount}."
count_least: "الحد الأدنى: {amount}."
count_between: "الحد الأدنى: {least}، والحد الأقصى: {amount}."
count_exactly: "المطلوب: {amount}."
count_left: "المتبقي: {amount}."
count_over: "الزائد على الحد الأقصى: {amount}."
count_lacking: "المطلوب إضافته: {amount} على الأقل."
count_entered: "ما تم إدخاله: {amount}."

email_text_attachments: المرفقات
email_same_names: تحمل بعض الملفات الاسم نفسه، وهي مرفقة بحسب ترتيب هذه القائمة.
email_admin_link: "للإدارة: فتح هذه الإجابات المرسلة (يلزم تسجيل الدخول)"
email_sent_at: أُرسلت في {time}
email_language: "اللغة المستخدمة: {language}"
email_changed_at: عُدّلت من جانب المرسل في {time}
email_withdrawn_at: سُحبت من جانب المرسل في {time}
email_subject_changed: "تم التعديل: {subject}"
email_subject_withdrawn: "تم السحب: {subject}"
email_changes: ما تم تعديله
email_before: سابقًا
email_after: الآن
email_answers_changed: جميع الإجابات بعد التعديل
email_answers_withdrawn: الإجابات التي لم تعد معتمدة
confirmation_changed: استلمنا إجاباتك المعدّلة.
confirmation_withdrawn: تم سحب إجاباتك بناءً على طلبك.
confirmation_answers: إجاباتك
confirmation_reason: أُدخل عنوان البريد الإلكتروني هذا في نموذجنا. إذا لم يكن ذلك من جانبك، فيمكنك تجاهل هذه الرسالة.
email_files_too_large: "لم تُرفق هذه الملفات لأن حجمها أكبر مما تسمح به هذه الرسالة:"
email_files_refused: "رفض خادم البريد هذه الملفات، لذا لم تُرفق. وقد تكون ضارة:"
email_files_kept: يُحتفظ بها حتى {date}. ويمكن لمن يدير النماذج العثور عليها في صندوق الصادر (Outbox) بالمعرّف {id}.
email_answers_in_file: الإجابات نفسها موجودة في الملف {file}.
email_not_attached: (غير مرفق)
email_no_pdf: تعذّر إنشاء ملف PDF لهذه الإجابات، لذا لم يُرفق. السبب مذكور في سجل الخادم.
email_no_reply: الرد على هذه الرسالة لا يصل تلقائيًا إلى {address}. يرجى مراسلة ذلك العنوان مباشرة.
error_link_expired: انتهت صلاحية هذا الرابط، أو حُذف ملفه.
no_answer: (لا توجد إجابة)

home_title: النماذج
home_empty: لا توجد نماذج معروضة هنا. يرجى استخدام العنوان الذي وصلك.
error_notfound: لا يوجد نموذج على هذا العنوان.
title_notfound: الصفحة غير موجودة
title_refused: لم يُقبل هذا الطلب
title_failed: حدث خطأ
error_general: الخطأ من جانبنا، وقد تم تسجيله. يرجى المحاولة مرة أخرى لاحقًا.
error_unavailable: هذا النموذج غير متاح حاليًا. يرجى المحاولة مرة أخرى لاحقًا.
error_cross_site: لا يمكن إرسال هذا النموذج إلا من صفحته.

reference: الرقم المرجعي
private_link: رابطك الخاص
private_link_draft: "يرجى الاحتفاظ بهذا الرابط للمتابعة لاحقًا من أي جهاز. يمكن لكل من لديه الرابط الاطلاع على إجاباتك وتعديلها. عدد الأيام التي تبقى فيها المسودة بعد آخر حفظ: {days}، ثم تُحذف."
private_link_sent: يعرض هذا الرابط إجاباتك كما أرسلتها. يمكن لكل من لديه الرابط الاطلاع عليها.
button_copy: نسخ
copied: تم النسخ
button_print: طباعة
form_closed: هذا النموذج مغلق ولم يعد يستقبل إجابات. شكرًا على اهتمامك.
form_unopened: لم يُفتح هذا النموذج بعد. يبدأ استقبال الإجابات في {time}.
form_full: جميع الأماكن محجوزة، لذا لم يعد هذا النموذج يستقبل إجابات. شكرًا على اهتمامك.
already_sent: سبق إرسال هذه الإجابات، ولم يعد تعديلها ممكنًا.
not_sent_copy: لم يُرسل ما أدخلته هنا. وهو معروض أدناه ليتسنى لك الاحتفاظ بنسخة منه.
link_expired: انتهت صلاحية هذا الرابط الخاص، أو حُذفت إجاباته.
closes_at: يستقبل هذا النموذج الإجابات حتى {time}.
other_answers: إجابات محفوظة أخرى
copy_lacks_version: لم يُحتفظ بنص النموذج كما كان عند إرسال هذه الإجابات. لذا تُعرض مع الأسئلة الحالية، التي قد تكون مختلفة.

button_pdf: تنزيل ملف PDF
pdf_page: الصفحة {page} من {pages}
pdf_saved_at: آخر حفظ في {time}
pdf_draft: هذه مسودة. لم تُرسل هذه الإجابات.
pdf_replaced: حلّت إجابات أحدث محل هذه الإجابات.
pdf_withdrawn: تم سحب هذه الإجابات.
pdf_file_missing: لم يعد موجودًا على الخادم
pdf_missing_glyphs: لا يتوفر على الخادم خط لبعض الأحرف، لذا كُتب مكان كل منها رقمه في Unicode بين قوسين معقوفين. الإجابات المحفوظة كاملة.
pdf_none: لا توجد إجابات محفوظة على هذا العنوان، لذا لا يوجد ملف PDF.
pdf_busy: يجري الآن إنشاء عدد كبير من ملفات PDF. يرجى المحاولة مرة أخرى بعد دقيقة.
pdf_failed: تعذّر إنشاء ملف PDF. الإجابات محفوظة، ويمكنك طباعتها من صفحتها.

live_preview: معاينة
live_copy_rich: نسخ مع التنسيق
live_copy_html: نسخ بصيغة HTML

button_review: مراجعة إجاباتك
button_change: تعديل
review_title: مراجعة إجاباتك
review_intro: إذا كان كل شيء صحيحًا، فيرجى إرسال إجاباتك بالضغط على الزر في نهاية هذه الصفحة.
sent_before: سبق لك إرسال هذا النموذج. إذا أرسلته مرة أخرى، فسيُعدّ ذلك إرسالًا إضافيًا، ويبقى الإرسال الأول معتمدًا.
sent_before_editable: لتصحيح الإرسال الأول، يرجى فتح رابطه الخاص.
challenge_title: بقيت خطوة واحدة
challenge_wait: "يرجى الانتظار قليلًا (عدد الثواني: {seconds})، ثم إرسال إجاباتك بالضغط على الزر أدناه. هذا الإجراء يمنع الرسائل المزعجة."
challenge_unmet: لم يُرسل شيء بعد. يرجى الانتظار بضع ثوانٍ، ثم الضغط على الزر أدناه. هذا الإجراء يمنع الرسائل المزعجة.

private_link_editable: يرجى الاحتفاظ بهذا الرابط للاطلاع على إجاباتك أو تعديلها أو سحبها. يمكن لكل من لديه الرابط أن يفعل ذلك أيضًا.
button_edit: تعديل إجاباتك
button_send_changes: إرسال التعديلات
button_withdraw: سحب الإجابات
edit_intro: يجري الآن تعديل إجابات سبق لك إرسالها. تبقى الإجابات السابقة معتمدة إلى حين إرسال تعديلاتك.
edit_cancel: ترك الإجابات كما هي
edit_success: شكرًا لك. أصبحت إجاباتك لدينا كما تظهر أدناه.
changed_at: عُدّلت في {time}
withdraw_question: هل لديك رغبة في سحب إجاباتك؟
withdraw_consequence: لن تكون معتمدة بعد سحبها، ولا يمكن التراجع عن ذلك.
withdraw_yes: نعم، أريد سحبها
withdraw_no: لا، أريد الاحتفاظ بها
withdraw_failed: تعذّر سحب إجاباتك الآن. يرجى المحاولة مرة أخرى بعد قليل.
withdrawn_at: تم سحب هذه الإجابات بناءً على طلبك في {time}، ولم تعد معتمدة.
already_sent_editable: سبق إرسال هذه الإجابات. لتعديلها، يرجى فتح رابطك الخاص مرة أخرى.
already_withdrawn: تم سحب هذه الإجابات، ولم يعد تعديلها ممكنًا.

access_title: هذا النموذج محمي
access_password: يرجى إدخال كلمة المرور التي حصلت عليها.
access_password_label: كلمة المرور
access_password_wrong: كلمة المرور غير صحيحة. يرجى التحقق من الأحرف الكبيرة والصغيرة، ثم المحاولة مرة أخرى.
access_attempts: تكررت المحاولات الخاطئة كثيرًا. يرجى الانتظار دقيقة ثم المحاولة مرة أخرى.
access_invitation: لا يُفتح هذا النموذج إلا برابط شخصي. يرجى استخدام الرابط الوارد في دعوتك.
access_invitation_wrong: هذا الرابط غير مكتمل أو تم سحبه. يرجى فتح الرابط كاملًا أو طلب رابط جديد.
access_link_label: يرجى لصق رابطك الجديد هنا
access_sign_in: لفتح هذا النموذج، يرجى تسجيل الدخول بحسابك لدى مؤسستك.
access_sign_in_again: انتهت جلستك. يرجى تسجيل الدخول مرة أخرى في علامة تبويب جديدة، ثم العودة إلى هذه الصفحة والضغط على «متابعة».
access_wrong_account: تم تسجيل دخولك باسم {person}. هذا النموذج غير متاح لهذا الحساب.
access_unverified: ليس في حسابك عنوان بريد إلكتروني مؤكَّد، وهذا النموذج يتطلب ذلك.
access_other_person: هذا الرابط الخاص يعود إلى شخص آخر.
access_kept: لم يُرسل شيء ولم يُحفظ بعد. ما زالت إجاباتك في هذه الصفحة، فيرجى عدم إغلاقها.
access_files_lost: "تعذّر الاحتفاظ بهذه الملفات، فيرجى إضافتها مرة أخرى بعد ذلك: {files}"
access_files_missing: "لم يُرسل شيء ولم يُحفظ بعد. يرجى إضافة هذه الملفات مرة أخرى: {files}"
access_other_guest: لم يُرسل شيء ولم يُحفظ بعد. يجري الآن ملء هذا النموذج باسم {person}. يرجى مراجعة الإجابات أولًا.
access_upload: لم يُقبل الملف لأن صلاحية وصولك انتهت. يرجى فتح هذا النموذج في علامة تبويب جديدة للدخول من جديد، ثم إضافة الملف هنا مرة أخرى.
access_download: هذا الملف تابع لنموذج محمي. افتح النموذج أولًا، ثم هذا الملف.
access_unchecked: تعذّر على الخادم التحقق من صلاحية وصولك الآن. يرجى المحاولة مرة أخرى بعد قليل.
already_answered: سبق لك إرسال هذا النموذج، ولا يمكن إرساله إلا مرة واحدة.
button_sign_in: تسجيل الدخول
button_sign_in_other: استخدام حساب آخر
button_sign_out: تسجيل الخروج
button_try_again: إعادة المحاولة
signed_in_as: تم تسجيل الدخول باسم {person}
invited_as: هذا الرابط مخصص لـ {person}. تُرسل الإجابات بهذا الاسم.
signed_in_title: تم تسجيل دخولك
signed_in_return: يرجى إغلاق علامة التبويب هذه، ثم الضغط على «متابعة» في الصفحة التي فيها إجاباتك.
sign_in_failed_title: لم يتم تسجيل دخولك
sign_in_failed: أُلغي تسجيل الدخول أو استغرق وقتًا طويلًا أو لم ينجح. يتطلب تسجيل الدخول السماح بملفات تعريف الارتباط.
sign_in_unreachable: يتعذّر الوصول إلى خدمة تسجيل الدخول في مؤسستك حاليًا. يرجى المحاولة مرة أخرى لاحقًا.
private_link_own_draft: "يمكنك العودة إلى هذه المسودة عند تسجيل الدخول من أي جهاز. عدد الأيام التي تبقى فيها المسودة بعد آخر حفظ: {days}، ثم تُحذف."
private_link_own_sent: يؤدي هذا الرابط إلى إجاباتك. لا يُفتح إلا لك، بعد تسجيل دخولك.
email_sender: أُرسلت من جانب {person}

invitation_subject: "دعوة: {title}"
invitation_reminder_subject: "تذكير: {title}"
invitation_greeting: مرحبًا {name}،
invitation_text: ندعوك إلى تعبئة النموذج «{title}».
invitation_reminder: لم تصلنا بعد إجاباتك عن النموذج «{title}».
invitation_open: فتح النموذج
invitation_personal: هذا الرابط لك وحدك، فيرجى عدم مشاركته. يمكنك إرسال النموذج مرة واحدة فقط.
