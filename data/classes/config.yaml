# yaml-language-server: $schema=../../dist/config.schema.json
# A registration with limited places, in English and German.
# /classes?course=pottery&source=poster opens it with a class chosen.
# The school and its classes are invented.
meta:
  languages: [en, de]
  title: { en: Evening classes, de: Abendkurse }
  listed: true
  storage: individual
  retention: 1y
  quota: 30
  editable: true
  challenge: true
  buttons:
    send: { en: Register, de: Anmelden }
  columns: [name, course, source]
  email:
    - recipients: office@example.org
      subject: "{{name}} for {{course}}"
      reply_to: email
    - recipients: access@example.org
      when: needs != ''
      subject: "Support for {{name}}"
      text: Please talk to **{{name}}** before the first evening.
      reply_to: email
  confirmation:
    to: email
    subject:
      en: "Your place in {{course}}"
      de: "Ihr Platz im Kurs {{course}}"
    text:
      en: |
        You have a place in **{{course}}**. We look forward to seeing you.

        If you cannot come, please withdraw by the link below, so that someone else can have your place.
      de: |
        Sie haben einen Platz im Kurs **{{course}}**. Wir freuen uns auf Sie.

        Falls Sie nicht kommen können, melden Sie sich bitte über den Link unten ab. Dann wird Ihr Platz wieder frei.
  success:
    en: You have a place in **{{course}}**. A confirmation is on its way to {{email}}.
    de: Sie haben einen Platz im Kurs **{{course}}**. Eine Bestätigung an {{email}} ist unterwegs.

form:
  intro:
    type: markdown
    markdown:
      en: Each class runs for ten weeks at Alderbrook School, from 19:00 to 21:00. It is free of charge.
      de: Jeder Kurs läuft zehn Wochen lang in der Alderbrook School, von 19 bis 21 Uhr. Er ist kostenlos.
  course:
    type: radioset
    label:
      en: Which class would you like to join?
      de: Welchen Kurs möchten Sie besuchen?
    prefill: true
    choices:
      pottery:
        label: { en: Pottery, de: Töpfern }
        hint:
          en: Mondays. Clay and tools are provided.
          de: Montags. Ton und Werkzeug sind vorhanden.
        quota: 8
      spanish:
        label: { en: Spanish for beginners, de: Spanisch für Anfänger }
        hint: { en: Tuesdays, de: Dienstags }
        quota: 15
      bicycles:
        label: { en: Bicycle repair, de: Fahrradreparatur }
        hint:
          en: Thursdays. Bring your own bicycle.
          de: Donnerstags. Bringen Sie Ihr Fahrrad mit.
        quota: 10
  name:
    type: textinput
    label: { en: Your name, de: Ihr Name }
    autocomplete: name
    column: is-half
  email:
    type: email
    label: { en: Email address, de: E-Mail-Adresse }
    autocomplete: email
    column: is-half
  needs:
    type: textarea
    label:
      en: Do you need any support to take part?
      de: Brauchen Sie Unterstützung, um teilzunehmen?
    hint:
      en: For example, a room without steps, or a hearing loop.
      de: Zum Beispiel einen Raum ohne Stufen oder eine Höranlage.
    rows: 2
    validation:
      required: false
  source:
    type: hidden
    label: { en: Came from, de: Herkunft }
    prefill: true
    value: direct
    validation:
      maxlength: 40
